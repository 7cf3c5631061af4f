package io.staffplan.app.cli;

import static io.staffplan.camunda.internal.mapping.Sketch.condition;
import static io.staffplan.camunda.internal.mapping.Sketch.process;
import static io.staffplan.camunda.internal.mapping.Sketch.timer;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.app.Main;
import io.staffplan.camunda.internal.mapping.Sketch;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {

    private static final Sketch ORDER = process("order")
            .task("build", "work=2d..3d..8d", "skill=dev")
            .step("exclusiveGateway default='g-end'", "g")
            .step("intermediateCatchEvent", "t", timer("P1D"))
            .step("callActivity calledElement='audit'", "call")
            .path("start build g end")
            .flow("g", "t", condition("${amount > 100}"))
            .path("t call end");

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    private String file(Sketch model) throws IOException {
        return Files.write(folder.resolve(model.key() + ".bpmn"), model.xml()).toString();
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(output), new PrintWriter(output), arguments);
    }

    @Test
    void showsTasksPeopleOrderAndAssumptionsAcrossCalledFiles() throws IOException {
        Sketch audit = process("audit")
                .step("userTask camunda:assignee='ann'", "check")
                .path("start check end");
        assertThat(run("explain", file(ORDER), file(audit), "--var", "amount=500"))
                .isEqualTo(ExitCode.DONE);
        assertThat(output.toString().strip()).isEqualToNormalizingNewlines("""
                Process order: 2 tasks, 3d 4h of work

                build
                  work        2d..3d..8d
                  who         skill or group dev

                check (tentative)
                  work        4h
                  who         ann
                  after       build (at least 1d later)

                Assumptions
                  - "check": it has no staffing.work, so 4h of work is assumed.""");
    }

    @Test
    void aRosterNamesThePeople() throws IOException {
        Path roster = Files.writeString(
                folder.resolve("roster.json"),
                "{\"staff\": [{\"id\": \"bob\", \"skills\": {\"dev\": 1}}, {\"id\": \"cem\"}]}");
        run("explain", file(ORDER), "--roster", roster.toString());
        assertThat(output.toString())
                .contains("who         bob (skill or group dev)", "${amount > 100} cannot be read yet");
    }

    @Test
    void theFaultsOfAllFilesComeTogether() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.bpmn"), "no XML");
        assertThat(run("explain", file(process("p").task("a", "wrok=1d")), text.toString(), "missing.bpmn"))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(output.toString()).contains("3 faults", "staffing.wrok", "not well-formed XML", "missing.bpmn");
    }
}
