package io.staffplan.app.cli;

import io.staffplan.format.Durations;
import io.staffplan.format.internal.export.Wording;
import io.staffplan.model.Link;
import io.staffplan.model.Person;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.model.internal.Elapsed;
import io.staffplan.planning.internal.state.MappedProject;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One mapped project in words: a block for each task, in the order of work, and then the assumptions. */
record Explanation(MappedProject mapped, @Nullable Roster roster, Instant now, PrintWriter out) {

    void print() {
        Project project = mapped.project();
        int count = project.tasks().size();
        long work = project.tasks().stream().mapToLong(Task::work).sum();
        line("Process " + mapped.processDefinitionKey()
                + (project.label().equals(project.id()) ? "" : " \"" + project.label() + "\"") + ": " + count
                + (count == 1 ? " task, " : " tasks, ") + Durations.workInWords((int) Math.min(Integer.MAX_VALUE, work))
                + " of work");
        if (mapped.listedOnly()) {
            line("It has no staffing property and no delegate, so it is planned only if staffplan.processes lists it.");
        }
        project.tasks().forEach(this::print);
        if (!mapped.warnings().isEmpty()) {
            line("");
            line("Assumptions");
            mapped.warnings().forEach(warning -> line("  - " + warning));
        }
        line("");
    }

    private void print(Task task) {
        line("");
        line(task.id()
                + (task.name() == null ? "" : " \"" + task.name() + "\"")
                + (task.tentative() ? " (tentative)" : ""));
        field("work", Durations.ofEstimate(task.work(), task.workRange()));
        field("who", whoMay(task));
        field("pool", Objects.requireNonNullElse(task.pool(), ""));
        field("same as", String.join(", ", task.sameAs()));
        field("not same as", String.join(", ", task.notSameAs()));
        field("after", task.after().stream().map(Explanation::inWords).collect(Collectors.joining(", ")));
        if (task.notBefore() != null) {
            field(
                    "not before",
                    Elapsed.inWords(Duration.between(now, task.notBefore()).toMinutes()) + " from now");
        }
        field("then waits", task.waitAfter() == 0 ? "" : Elapsed.inWords(task.waitAfter()));
    }

    private String whoMay(Task task) {
        String rule = task.skill() == null ? "" : "skill or group " + task.skill();
        if (roster == null) {
            String named = String.join(", ", task.candidates());
            return !named.isEmpty() ? named : rule.isEmpty() ? "anybody" : rule;
        }
        String people =
                roster.staff().stream().filter(task::allows).map(Person::id).collect(Collectors.joining(", "));
        return (people.isEmpty() ? "nobody" : people) + (rule.isEmpty() ? "" : " (" + rule + ")");
    }

    private static String inWords(Link link) {
        List<String> lags = new ArrayList<>();
        if (link.minLag() > 0) {
            lags.add("at least " + Elapsed.inWords(link.minLag()));
        }
        if (link.maxLag() != null) {
            lags.add("at most " + Elapsed.inWords(link.maxLag()));
        }
        return link.task() + (lags.isEmpty() ? "" : " (" + String.join(" and ", lags) + " later)");
    }

    private void field(String label, String value) {
        if (!value.isEmpty()) {
            line(String.format("  %-12s%s", label, value));
        }
    }

    private void line(String text) {
        out.println(Wording.printable(text));
    }
}
