package io.staffplan.camunda.internal.mapping;

import static io.staffplan.camunda.internal.mapping.Sketch.condition;
import static io.staffplan.camunda.internal.mapping.Sketch.process;
import static io.staffplan.camunda.internal.mapping.Sketch.staffing;
import static io.staffplan.camunda.internal.mapping.Sketch.timer;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Task;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.Route;
import io.staffplan.testing.Problems;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class GatewayMappingTest extends MappingFixture {

    /** a, then the short or the long task, then z. */
    private static Sketch choice(String gateway, String toShort, String toLong) {
        return process("p")
                .tasks("a", "short", "z")
                .task("long", "work=2d", "skill=dev")
                .step(gateway, "split")
                .step(gateway.split(" ", 2)[0], "merge")
                .path("start a split")
                .flow("split", "short", toShort)
                .flow("split", "long", toLong)
                .path("short merge z end")
                .path("long merge");
    }

    private static Sketch reviewLoop(String toFix) {
        return process("p")
                .tasks("review", "fix", "ship")
                .step("exclusiveGateway", "ok")
                .path("start review ok")
                .flow("ok", "fix", toFix, condition("${!good}"))
                .flow("ok", "ship", condition("${good}"))
                .path("fix review")
                .path("ship end");
    }

    @Test
    void parallelBranchesJoinFromAnyTokenPosition() {
        start(choice("parallelGateway", "", ""));
        assertThat(outline()).containsExactly("a*", "long<a", "short<a", "z<long,short");
        complete("a");
        assertThat(outline()).containsExactly("long*", "short*", "z<long,short");
        complete("long");
        assertThat(outline()).containsExactly("short*", "z<short");
    }

    @Test
    void withNothingKnownTheBranchWithMostWorkIsTentativeUntilTheEngineDecides() {
        String id = start(choice("exclusiveGateway", condition("${small}"), condition("${!small}")));
        assertThat(outline()).containsExactly("a*", "long?<a", "z<long");
        assertThat(mapped().warnings()).singleElement().asString().contains("${small}", "most work");
        RUNTIME.setVariable(id, "small", true);
        assertThat(outline()).containsExactly("a*", "short?<a", "z<short");
        assertThat(mapped().warnings()).isEmpty();
        complete("a");
        assertThat(outline()).containsExactly("short*", "z<short");
    }

    @Test
    void theDefaultFlowGoesBeforeMostWork() {
        start(choice("exclusiveGateway default='split-short'", "", condition("${big}")));
        assertThat(outline()).contains("short?<a");
    }

    @Test
    void historyGoesBeforeTheDefaultFlowOnceItHasEnoughSamples() {
        start(choice("exclusiveGateway default='split-short'", "", condition("${big}")));
        insights = longTaken(4);
        assertThat(outline()).contains("short?<a");
        insights = longTaken(5);
        assertThat(outline()).contains("long?<a");
    }

    @Test
    void aProbabilityGoesBeforeHistoryAndAConditionBeforeBoth() {
        String id = start(choice(
                "exclusiveGateway default='split-short'", "", staffing("probability=20%") + condition("${big}")));
        insights = longTaken(50);
        assertThat(outline()).contains("short?<a");
        assertThat(mapped().warnings()).isEmpty();
        RUNTIME.setVariable(id, "big", true);
        assertThat(outline()).contains("long?<a");
    }

    @Test
    void aConditionOnOurOwnOutputSeesAProjectThatIsOnTime() {
        start(
                choice("exclusiveGateway", condition("${staffingOnTime}"), condition("${!staffingOnTime}")),
                Map.of("staffingOnTime", false));
        assertThat(outline()).contains("short?<a");
    }

    @Test
    void aBeanInAConditionIsNamedButNeverCalled() {
        AtomicInteger calls = new AtomicInteger();
        BEANS.put("counter", calls);
        start(choice("exclusiveGateway default='split-long'", condition("${counter.incrementAndGet() > 0}"), ""));
        assertThat(mapped().warnings()).singleElement().asString().contains("counter.incrementAndGet()");
        assertThat(calls).hasValue(0);
    }

    @Test
    void anInclusiveGatewayTakesAllBranchesWhereNothingIsKnown() {
        String id = start(choice("inclusiveGateway", condition("${x}"), condition("${y}")));
        assertThat(outline()).containsExactly("a*", "long?<a", "short?<a", "z<long,short");
        RUNTIME.setVariable(id, "y", false);
        assertThat(outline()).containsExactly("a*", "short?<a", "z<short");
    }

    @Test
    void anInclusiveGatewayTakesEachBranchWithEvenOddsOrBetter() {
        start(choice(
                "inclusiveGateway",
                staffing("probability=0.5") + condition("${x}"),
                staffing("probability=0.49") + condition("${y}")));
        assertThat(outline()).containsExactly("a*", "short?<a", "z<short");
    }

    @Test
    void aLoopGetsOnePassAndTakingItPlansTheNext() {
        String id = start(reviewLoop(""));
        assertThat(outline()).containsExactly("review*", "ship<review");
        RUNTIME.setVariable(id, "good", false);
        complete("review");
        assertThat(outline()).containsExactly("fix*", "review<fix", "ship<review");
    }

    @Test
    void aLoopThatTestsAtItsTopGetsOnePassToo() {
        start(
                process("p")
                        .tasks("a", "body", "z")
                        .step("exclusiveGateway default='more-z'", "more")
                        .path("start a more z end")
                        .flow("more", "body", condition("${again}"))
                        .path("body more"),
                Map.of("again", true));
        assertThat(outline()).containsExactly("a*", "body?<a", "z<body");
        complete("a");
        assertThat(outline()).containsExactly("body*", "z<body");
    }

    @Test
    void aProcessThatNeverEndsGetsOnePass() {
        start(process("p").tasks("a", "b").path("start a b a"));
        assertThat(outline()).containsExactly("a*", "b<a");
    }

    @Test
    void routesRepeatALoopAsOftenAsItsProbabilitySays() {
        start(reviewLoop(staffing("probability=0.5")));
        List<Route> routes = mapped().routes();
        assertThat(routes.stream().mapToDouble(Route::probability).sum()).isEqualTo(1);
        assertThat(routes)
                .filteredOn(route -> route.tasks().size() == 2)
                .singleElement()
                .satisfies(route -> assertThat(route.probability()).isBetween(0.25, 0.75));
        assertThat(routes)
                .map(route -> route.tasks().stream().map(Task::id).toList())
                .contains(List.of("review", "fix", "review~2", "ship"));
    }

    @Test
    void aTimerAfterAnEventGatewayKeepsItsDateWhileTheTokenWaits() {
        start(process("p")
                .tasks("a", "remind")
                .step("eventBasedGateway", "wait")
                .step("intermediateCatchEvent", "answer", "<messageEventDefinition messageRef='ping'/>")
                .step("intermediateCatchEvent", "timeout", timer("P2D"))
                .path("start a wait answer end")
                .path("wait timeout remind end"));
        assertThat(outline()).containsExactly("a*", "remind?<a+2880");
        complete("a");
        setClock(600);
        assertThat(task("remind").notBefore()).isEqualTo(Problems.at(2880));
    }

    @Test
    void aTokenAfterAnAsynchronousGatewayKeepsTheFlowThatWasChosen() {
        String id = start(
                choice("exclusiveGateway camunda:asyncAfter='true'", condition("${small}"), condition("${!small}")),
                Map.of("small", true));
        complete("a");
        RUNTIME.setVariable(id, "small", false);
        assertThat(outline()).containsExactly("short", "z<short");
    }

    @Test
    void linkEventsCarryTheOrder() {
        String link = "<linkEventDefinition name='on'/>";
        start(process("p")
                .tasks("a", "b")
                .step("intermediateThrowEvent", "out", link)
                .step("intermediateCatchEvent", "in", link)
                .path("start a out")
                .path("in b end"));
        assertThat(outline()).containsExactly("a*", "b<a");
    }

    private static Insights longTaken(int samples) {
        List<Insights.Branch> branches = List.of(
                new Insights.Branch("p", "split", "split-long", "long", samples, 0.8),
                new Insights.Branch("p", "split", "split-short", "short", samples, 0.2));
        return new Insights(List.of(), branches, List.of(), List.of(), null, List.of());
    }
}
