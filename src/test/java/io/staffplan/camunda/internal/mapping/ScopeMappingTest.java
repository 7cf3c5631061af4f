package io.staffplan.camunda.internal.mapping;

import static io.staffplan.camunda.internal.mapping.Sketch.inside;
import static io.staffplan.camunda.internal.mapping.Sketch.items;
import static io.staffplan.camunda.internal.mapping.Sketch.process;
import static io.staffplan.camunda.internal.mapping.Sketch.staffing;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.planning.internal.state.MappedProject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camunda.bpm.engine.delegate.JavaDelegate;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.junit.jupiter.api.Test;

class ScopeMappingTest extends MappingFixture {

    private static final Map<String, Object> THREE = Map.of("parts", new ArrayList<>(List.of("1h", "2h", "3h")));
    private static final String PING = "<messageEventDefinition messageRef='ping'/>";

    private static Sketch repeatedTask(boolean sequential) {
        return process("p")
                .tasks("a", "z")
                .step("userTask", "m", staffing("work=${item}", "skill=dev"), items(sequential, "${parts}"))
                .path("start a m z end");
    }

    private static Sketch repeatedSubprocess(boolean sequential) {
        Sketch inner = inside("s")
                .tasks("b")
                .task("c", "work=${item}", "skill=dev", "sameAs=b")
                .path("sStart b c sEnd");
        return process("p")
                .tasks("z")
                .subprocess(inner, items(sequential, "parts"))
                .path("start s z end");
    }

    @Test
    void parallelItemsKeepTheirIdsAsOthersComplete() {
        String id = start(repeatedTask(false));
        assertThat(outline()).containsExactly("a*", "m:1?<a", "z<m:1");
        RUNTIME.setVariables(id, THREE);
        assertThat(outline()).containsExactly("a*", "m:1<a", "m:2<a", "m:3<a", "z<m:1,m:2,m:3");
        assertThat(task("m:2").work()).isEqualTo(120);
        complete("a");
        completePlanned("m:2");
        assertThat(outline()).containsExactly("m:1*", "m:3*", "z<m:1,m:3");
        assertThat(task("m:3").work()).isEqualTo(180);
    }

    @Test
    void sequentialItemsFollowEachOther() {
        start(repeatedTask(true), THREE);
        assertThat(outline()).containsExactly("a*", "m:1<a", "m:2<m:1", "m:3<m:2", "z<m:3");
        complete("a");
        complete("m");
        assertThat(outline()).containsExactly("m:2*", "m:3<m:2", "z<m:3");
        assertThat(task("m:3").work()).isEqualTo(180);
    }

    @Test
    void aTimerBehindRunningItemsAndAWaitingJoinDoesNotDriftWithTheClock() {
        start(
                process("p")
                        .tasks("z")
                        .step("userTask", "m", staffing("work=1h"), items(false, "${parts}"))
                        .step("parallelGateway", "fork")
                        .step("parallelGateway", "join")
                        .step("intermediateCatchEvent", "t", Sketch.timer("P1D"))
                        .path("start fork m join t z end")
                        .path("fork join"),
                THREE);
        MappedProject before = mapped();
        setClock(200);
        assertThat(mapped()).isEqualTo(before);
    }

    @Test
    void noItemsMeansNoTask() {
        start(repeatedTask(false), Map.of("parts", new ArrayList<>()));
        assertThat(outline()).containsExactly("a*", "z<a");
    }

    @Test
    void eachItemOfAParallelSubprocessHasItsOwnTokensAndItsOwnPeople() {
        start(repeatedSubprocess(false), THREE);
        assertThat(task("c:2").sameAs()).containsExactly("b:2");
        for (Map.Entry<String, String> done : List.of(Map.entry("b:1", "ann"), Map.entry("b:2", "bob"))) {
            ENGINE.getTaskService()
                    .setAssignee(mapped().originOf(done.getKey()).open().taskId(), done.getValue());
            completePlanned(done.getKey());
        }
        assertThat(task("c:1").candidates()).containsExactly("ann");
        assertThat(task("c:2").candidates()).containsExactly("bob");
        completePlanned("c:1");
        assertThat(outline()).containsExactly("b:3*", "c:2*", "c:3<b:3", "z<c:2,c:3");
    }

    @Test
    void aSequentialSubprocessGoesOnFromTheMiddleOfAnItem() {
        start(repeatedSubprocess(true), THREE);
        List.of("b", "c", "b").forEach(MappingFixture::complete);
        assertThat(outline()).containsExactly("b:3<c:2", "c:2*", "c:3<b:3", "z<c:3");
    }

    @Test
    void asynchronousItemsAreEachPlannedOnce() {
        String marker = items(false, "${parts}").replace(" isSeq", " camunda:asyncBefore='true' isSeq");
        start(
                process("p")
                        .step("userTask camunda:asyncBefore='true'", "m", staffing("work=1h"), marker)
                        .path("start m end"),
                THREE);
        assertThat(outline()).containsExactly("m:1", "m:2", "m:3");
        ENGINE.getManagementService().executeJob(onlyJob());
        assertThat(outline()).containsExactly("m:1", "m:2", "m:3");
    }

    @Test
    void aCalledProcessIsPartOfItsCallersProjectUnderTheSameIdsBeforeAndAfterItStarts() {
        deploy(process("child").task("c", "work=${size}", "skill=dev").path("start c end"));
        String passing = "<extensionElements><camunda:in source='big' target='size'/></extensionElements>";
        String id = start(
                process("p")
                        .tasks("a")
                        .step("callActivity calledElement='child'", "one", passing)
                        .step("callActivity calledElement='child'", "two")
                        .path("start a one two end"),
                Map.of("big", "1d"));
        assertThat(outline()).containsExactly("a*", "c@one<a", "c@two<c@one");
        assertThat(task("c@one").work()).isEqualTo(480);
        complete("a");
        assertThat(outline()).containsExactly("c@one*", "c@two<c@one");
        assertThat(mapped().id())
                .isEqualTo(id)
                .isNotEqualTo(mapped().originOf("c@one").processInstanceId());
    }

    @Test
    void theProjectIsTheOutermostInstanceThatTakesPart() {
        deploy(process("plain").step("userTask", "c").path("start c end"));
        deploy(process("p")
                .tasks("z")
                .step("callActivity calledElement='plain'", "call")
                .path("start call z end"));
        start(process("outer")
                .step("callActivity calledElement='p'", "call")
                .step("userTask", "x")
                .path("start call x end"));
        assertThat(mapped().processDefinitionKey()).isEqualTo("p");
        assertThat(outline()).containsExactly("c*", "z<c");
    }

    @Test
    void recursionStopsAtOneUnstartedLevel() {
        start(process("p")
                .tasks("a")
                .step("callActivity calledElement='p'", "deeper")
                .path("start a deeper end"));
        assertThat(outline()).containsExactly("a*", "a@deeper<a");
        complete("a");
        assertThat(outline()).containsExactly("a@deeper*", "a@deeper@deeper<a@deeper");
    }

    @Test
    void aBoundaryEventIsPlannedOnceItFiresAndAsOftenAsItDoes() {
        start(process("p")
                .tasks("a", "extra")
                .step("boundaryEvent attachedToRef='a' cancelActivity='false'", "b", PING)
                .path("start a end")
                .path("b extra end"));
        assertThat(outline()).containsExactly("a*");
        RUNTIME.correlateMessage("ping");
        RUNTIME.correlateMessage("ping");
        assertThat(outline()).containsExactly("a*", "extra*", "extra~2*");
    }

    @Test
    void anInterruptingEventSubprocessReplacesTheRestOfItsScope() {
        String handler = "<startEvent id='on'>" + PING
                + "</startEvent><userTask id='h'/><sequenceFlow id='f' sourceRef='on' targetRef='h'/>";
        Sketch inner = inside("s")
                .tasks("a", "b")
                .step("subProcess triggeredByEvent='true'", "events", handler)
                .path("sStart a b sEnd");
        start(process("p").tasks("z").subprocess(inner, "").path("start s z end"));
        assertThat(outline()).containsExactly("a*", "b<a", "z<b");
        RUNTIME.correlateMessage("ping");
        assertThat(outline()).containsExactly("h*", "z<h");
    }

    @Test
    void whatFollowsACompensationWaitsForItsHandlers() {
        Sketch inner = inside("s")
                .tasks("book")
                .step("userTask isForCompensation='true'", "undo")
                .step("boundaryEvent attachedToRef='book'", "b", "<compensateEventDefinition/>")
                .path("sStart book sEnd")
                .artifact("<association id='link' associationDirection='One' sourceRef='b' targetRef='undo'/>");
        start(process("p")
                .tasks("a", "z")
                .subprocess(inner, "")
                .step("intermediateThrowEvent", "throw", "<compensateEventDefinition/>")
                .path("start s a throw z end"));
        complete("book");
        assertThat(outline()).containsExactly("a*", "z<a");
        complete("a");
        assertThat(outline()).containsExactly("undo*", "z<undo");
    }

    @Test
    void aDelegateSeesItsUncommittedProjectWithBranchesThatHaveNotRunYet() {
        List<List<String>> seen = new ArrayList<>();
        BEANS.put("planProject", (JavaDelegate) execution -> seen.add(outline(
                mapper.mapUncommitted((ExecutionEntity) execution, input()).orElseThrow())));
        start(
                process("p")
                        .tasks("a", "b")
                        .step("userTask", "m", items(false, "${parts}"))
                        .step("parallelGateway", "fork")
                        .step("parallelGateway", "join")
                        .step("serviceTask camunda:delegateExpression='${planProject}'", "plan")
                        .path("start fork a join m end")
                        .path("fork plan join")
                        .path("fork b join"),
                THREE);
        assertThat(seen)
                .singleElement()
                .satisfies(outline -> assertThat(outline)
                        .map(task -> task.replace("*", ""))
                        .containsExactly("a", "b", "m:1<a,b", "m:2<a,b", "m:3<a,b"));
    }

    @Test
    void tenantsAreApartAndOtherProcessesAreLeftOut() {
        deploy(repeatedTask(false), "acme");
        RUNTIME.startProcessInstanceByKey("p");
        start(process("other").step("userTask", "x").path("start x end"));
        assertThat(mapper.tenantsWithProjects()).containsExactly(Optional.of("acme"));
        assertThat(mapper.mapTenant(null, input())).isEmpty();
        assertThat(mapper.mapTenant("acme", input())).hasSize(1);
    }

    @Test
    void anAbsurdNumberOfItemsIsCutShortWithAWarning() {
        start(
                process("p")
                        .tasks("a")
                        .step(
                                "userTask",
                                "m",
                                "<multiInstanceLoopCharacteristics><loopCardinality>${n}</loopCardinality></multiInstanceLoopCharacteristics>")
                        .path("start a m end"),
                Map.of("n", 900_000_000));
        assertThat(mapped().project().tasks()).hasSize(1001);
        assertThat(mapped().warnings()).anyMatch(warning -> warning.contains("900000000 items"));
    }
}
