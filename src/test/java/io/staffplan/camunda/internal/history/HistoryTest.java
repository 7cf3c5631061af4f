package io.staffplan.camunda.internal.history;

import static io.staffplan.camunda.internal.mapping.Sketch.condition;
import static io.staffplan.camunda.internal.mapping.Sketch.inside;
import static io.staffplan.camunda.internal.mapping.Sketch.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.staffplan.camunda.internal.mapping.MappingFixture;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.testing.Problems;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.camunda.bpm.engine.variable.type.ValueType;
import org.junit.jupiter.api.Test;

class HistoryTest extends MappingFixture {

    private static final int DAY = 24 * 60;

    private Insights learn() {
        return new History(CONFIGURATION, mapper).insights(null, ROSTER, input().now());
    }

    @Test
    void workIsToldFromWaitingForTheTaskBeforeAndFromTheNight() {
        start(process("p").task("a", "work=${size}", "skill=dev").path("start a end"), Map.of("size", "3h"));
        RUNTIME.startProcessInstanceByKey("p", Map.of("size", "2h"));
        List<String> open = ENGINE
                .getTaskService()
                .createTaskQuery()
                .orderByProcessVariable("size", ValueType.STRING)
                .desc()
                .list()
                .stream()
                .map(task -> task.getId())
                .toList();
        open.forEach(id -> ENGINE.getTaskService().setAssignee(id, "ann"));
        // Ann works from 9 to 15 on the first; then until 17, and from 9 to 11 next day, on the second.
        setClock(360);
        ENGINE.getTaskService().complete(open.get(0));
        setClock(DAY + 120);
        ENGINE.getTaskService().complete(open.get(1));

        Insights learnt = learn();

        assertThat(learnt.activities())
                .containsExactly(new Insights.Activity("p", "a", "a", 2, 150, 300, 180, new Insights.Spread(2, 2, 0)));
        assertThat(learnt.skills()).containsExactly(new Insights.Bottleneck("dev", 2, 360));
        assertThat(learnt.people()).containsExactly(new Insights.Bottleneck("ann", 2, 360));
        assertThat(new History(CONFIGURATION, mapper).insights("other", ROSTER, input().now()))
                .isEqualTo(Insights.NONE);
    }

    @Test
    void measuredDurationsReplaceEstimatesOnlyOnRequest() {
        deploy(process("p").tasks("a").path("start a end"));
        for (int day = 0; day < 5; day++) {
            setClock(day * DAY);
            RUNTIME.startProcessInstanceByKey("p");
            setClock(day * DAY + 90);
            completeAs("ann", "a");
        }
        RUNTIME.startProcessInstanceByKey("p");
        insights = learn();
        assertThat(task("a").work()).isEqualTo(60);
        mapper = mapperWith(true);
        assertThat(task("a").work()).isEqualTo(90);
    }

    @Test
    void branchesAreCountedEvenWhereOneLeadsIntoAnother() {
        deploy(process("p")
                .tasks("z")
                .step("exclusiveGateway default='g-z'", "g")
                .step("manualTask", "extra")
                .path("start g z end")
                .flow("g", "extra", condition("${n == 0}"))
                .path("extra z"));
        IntStream.range(0, 4).forEach(n -> RUNTIME.startProcessInstanceByKey("p", Map.of("n", n)));
        assertThat(learn().branches())
                .extracting(Insights.Branch::flow, Insights.Branch::samples, Insights.Branch::share)
                .containsExactly(tuple("g-z", 4, 0.75), tuple("g-extra", 4, 0.25));
    }

    @Test
    void anInclusiveGatewayCountsEachBranchThatItTook() {
        deploy(process("p")
                .tasks("a")
                .subprocess(inside("s").path("sStart sEnd"), "")
                .step("inclusiveGateway", "g")
                .path("start g")
                .flow("g", "a", condition("${true}"))
                .flow("g", "s", condition("${n > 1}"))
                .path("a end")
                .path("s end"));
        IntStream.range(0, 4).forEach(n -> RUNTIME.startProcessInstanceByKey("p", Map.of("n", n)));
        assertThat(learn().branches()).extracting(Insights.Branch::share).containsExactly(1.0, 0.5);
    }

    @Test
    void arrivalsAreCountedWithTheirUsualTerms() {
        deploy(process("p").tasks("a").path("start a end"));
        for (int day = 0; day <= 40; day += 10) {
            setClock(day * DAY);
            RUNTIME.startProcessInstanceByKey(
                    "p", Map.of("staffingDue", Problems.at((day + 3) * DAY).toString(), "staffingLateWeight", 2));
        }
        assertThat(learn().arrivals()).containsExactly(new Insights.Arrivals("p", 5, 0.1, 3 * DAY, 2));
    }

    @Test
    void theSpreadOfALogNormalFactorIsRecovered() {
        Random random = new Random(1);
        Insights.Spread spread = Statistics.spread(IntStream.range(0, 5000)
                .mapToDouble(i -> 1.2 * Math.exp(0.35 * random.nextGaussian()))
                .toArray());
        assertThat(spread.median()).isCloseTo(1.2, within(0.03));
        assertThat(spread.sigma()).isCloseTo(0.35, within(0.01));
    }
}
