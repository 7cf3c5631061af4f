package io.staffplan.camunda.internal.mapping;

import static io.staffplan.camunda.internal.mapping.Sketch.process;
import static io.staffplan.camunda.internal.mapping.Sketch.staffing;
import static io.staffplan.camunda.internal.mapping.Sketch.timer;
import static io.staffplan.testing.Problems.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Link;
import io.staffplan.model.Person;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.WorkRange;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.state.TaskField;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camunda.bpm.engine.IdentityService;
import org.junit.jupiter.api.Test;

class TaskMappingTest extends MappingFixture {

    private static String lane(String name, String... tasks) {
        return Stream.of(tasks)
                .map(id -> "<flowNodeRef>" + id + "</flowNodeRef>")
                .collect(Collectors.joining("", "<lane name='" + name + "'>", "</lane>"));
    }

    private List<String> whoMay(String id) {
        Task task = task(id);
        return input().roster().staff().stream()
                .filter(task::allows)
                .map(Person::id)
                .toList();
    }

    @Test
    void theAssigneeGoesBeforeTheSkillTheCandidatesAndTheLane() {
        deploy(Sketch.inLanes("p", lane("Team Assistant", "a", "b", "c", "d"))
                .step("userTask camunda:assignee='ann' camunda:priority='9'", "a", staffing("skill=qa"))
                .step("userTask camunda:candidateUsers='ann'", "b", staffing("skill=qa"))
                .step("userTask camunda:candidateUsers='ann, stranger' camunda:candidateGroups='qa'", "c")
                .step("userTask", "d")
                .path("start a b c d end"));
        RUNTIME.startProcessInstanceByKey("p");
        assertThat(Stream.of("a", "b", "c", "d").map(this::whoMay))
                .containsExactly(List.of("ann"), List.of("bob"), List.of("ann", "bob"), List.of("cem"));
        assertThat(mapped().originOf("a").setByModel())
                .containsExactlyInAnyOrder(TaskField.ASSIGNEE, TaskField.PRIORITY);
    }

    @Test
    void membershipOfAGroupCountsAsItsSkill() {
        IdentityService identities = ENGINE.getIdentityService();
        identities.saveUser(identities.newUser("cem"));
        identities.saveGroup(identities.newGroup("legal"));
        identities.createMembership("cem", "legal");
        start(process("p").task("a", "skill=legal").path("start a end"));
        assertThat(whoMay("a")).containsExactly("cem");
        identities.deleteGroup("legal");
        identities.deleteUser("cem");
        assertThat(whoMay("a")).isEmpty();
    }

    @Test
    void anUnknownAssigneeLeavesNobodyToDoTheTask() {
        start(process("p")
                .step("userTask camunda:assignee='zoe'", "a", staffing("work=1h", "pool=lab"))
                .path("start a end"));
        assertThat(whoMay("a")).isEmpty();
        assertThat(mapped().warnings())
                .anyMatch(warning -> warning.contains("\"zoe\""))
                .anyMatch(warning -> warning.contains("\"lab\""));
    }

    @Test
    void aListedModelIsPlannedWithDefaultsWhateverItNames() {
        start(process("listed").step("userTask camunda:assignee='zoe'", "a").path("start a end"));
        assertThat(mapped().listedOnly()).isTrue();
        assertThat(whoMay("a")).hasSize(3);
        assertThat(task("a").work()).isEqualTo(240);
    }

    @Test
    void variablesGiveDatesWeightsAndThreePointEstimates() {
        start(
                process("p").task("a", "work=${size}", "pool=rigs").path("start a end"),
                Map.of(
                        "size",
                        "2d..3d..8d",
                        "staffingName",
                        "Shop",
                        "staffingRelease",
                        "2027-03-02",
                        "staffingDue",
                        "2027-03-30",
                        "staffingDeadline",
                        Date.from(at(90_000)),
                        "staffingLateWeight",
                        2,
                        "staffingEarlyWeight",
                        "0.5"));
        assertThat(mapped().project())
                .extracting(
                        Project::name,
                        Project::release,
                        Project::due,
                        Project::deadline,
                        Project::lateWeight,
                        Project::earlyWeight)
                .containsExactly(
                        "Shop",
                        Instant.parse("2027-03-02T00:00:00Z"),
                        Instant.parse("2027-03-31T00:00:00Z"),
                        at(90_000),
                        2.0,
                        0.5);
        assertThat(task("a"))
                .extracting(Task::work, Task::workRange, Task::pool)
                .containsExactly(1440, new WorkRange(960, 3840), "rigs");
    }

    @Test
    void badVariablesBecomeWarningsThatNameThem() {
        start(
                process("p").task("a", "work=${size}", "skill=dev").path("start a end"),
                Map.of(
                        "size",
                        "-3d",
                        "staffingRelease",
                        "soon",
                        "staffingDue",
                        "9999-01-01",
                        "staffingDeadline",
                        "",
                        "staffingLateWeight",
                        Double.NaN,
                        "staffingEarlyWeight",
                        -1));
        assertThat(mapped().warnings()).hasSize(5);
        assertThat(String.join("\n", mapped().warnings()))
                .contains("\"-3d\" is negative", "\"soon\"", "9999", "NaN", "\"-1\"");
    }

    @Test
    void aTimerIsALagAheadAndADateOnceItRuns() {
        start(process("p")
                .tasks("a", "b")
                .step("intermediateCatchEvent", "t", timer("P1DT2H"))
                .step("intermediateCatchEvent", "last", timer("PT30M"))
                .path("start a t b last end"));
        assertThat(outline()).containsExactly("a*", "b<a+1560");
        assertThat(task("b").waitAfter()).isEqualTo(30);
        setClock(100);
        complete("a");
        setClock(500);
        assertThat(task("b").notBefore()).isEqualTo(at(1660));
        ENGINE.getManagementService().executeJob(onlyJob());
        complete("b");
        assertThat(mapped().waitsUntil()).isEqualTo(at(530));
    }

    @Test
    void anOverdueWaitGrowsInStepsRatherThanEachMinute() {
        start(process("p")
                .tasks("b")
                .step("receiveTask messageRef='ping'", "r", staffing("wait=1d"))
                .path("start r b end"));
        setClock(1000);
        assertThat(task("b").notBefore()).isEqualTo(at(1440));
        setClock(1441);
        MappedProject overdue = mapped();
        assertThat(task("b").notBefore()).isEqualTo(at(1800));
        setClock(1799);
        assertThat(mapped()).isEqualTo(overdue);
    }

    @Test
    void lagsAndPeopleStillBindATaskToACompletedOne() {
        start(process("p")
                .task("a", "skill=dev", "sameAs=c")
                .task("b", "skill=dev", "notSameAs=a", "minLag=2h", "maxLag=1d")
                .tasks("c")
                .path("start a b c end"));
        assertThat(task("b").after()).containsExactly(new Link("a", 120, 1440));
        assertThat(task("b").notSameAs()).containsExactly("a");
        setClock(60);
        completeAs("ann", "a");
        assertThat(task("b")).extracting(Task::notBefore, Task::startBy).containsExactly(at(180), at(1500));
        assertThat(whoMay("b")).containsExactly("bob");
        assertThat(whoMay("c")).containsExactly("ann");
    }

    @Test
    void aFailedJobHoldsUpWhatFollowsUntilItIsResolved() {
        start(process("p")
                .tasks("b")
                .step("serviceTask camunda:asyncBefore='true' camunda:expression='${true}'", "s")
                .path("start s b end"));
        assertThat(task("b").notBefore()).isNull();
        setClock(10);
        ENGINE.getManagementService().setJobRetries(onlyJob(), 0);
        assertThat(task("b").notBefore()).isEqualTo(at(250));
        setClock(251);
        assertThat(task("b").notBefore()).isEqualTo(at(310));
        ENGINE.getManagementService().setJobRetries(onlyJob(), 1);
        assertThat(task("b").notBefore()).isNull();
    }

    @Test
    void ourOwnIncidentsHoldNothingUp() {
        String id = start(process("p").tasks("a", "b").path("start a b end"));
        RUNTIME.createIncident("staffingBlocked", id, "ours");
        assertThat(task("b").notBefore()).isNull();
        RUNTIME.createIncident("supplier", id, "theirs");
        assertThat(task("b").notBefore()).isEqualTo(at(240));
    }

    @Test
    void suspensionAndAListenerForLatenessAreReported() {
        String id = start(process("p")
                .tasks("a")
                .step("boundaryEvent attachedToRef='a'", "b", "<messageEventDefinition messageRef='late'/>")
                .path("start a end")
                .path("b end"));
        assertThat(mapped().suspended()).isFalse();
        RUNTIME.suspendProcessInstanceById(id);
        assertThat(mapped())
                .extracting(MappedProject::suspended, MappedProject::listensForLate)
                .containsExactly(true, true);
    }
}
