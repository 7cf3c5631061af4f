package io.staffplan.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Assignment;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.robust.internal.Placement;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.testing.RandomProblems;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds for every problem, whichever of the model's features it has. */
class RobustPropertiesTest {
    private static final BufferOptions LIVE = BufferOptions.live(0.1);

    @Property(tries = 400, seed = "1")
    void spreadingKeepsEveryRuleAndMakesNoProjectLateOrLater(@ForAll long seed, @ForAll boolean live) {
        Problem problem = RandomProblems.any(seed);
        Plan plan = solved(problem);

        Plan spread = Buffers.spread(problem, plan, live ? LIVE : BufferOptions.forFile(0.1));

        assertThat(PlanCheck.check(problem, spread).errors()).isEmpty();
        assertThat(missed(spread)).isLessThanOrEqualTo(missed(plan));
        Instance instance = new Instance(problem);
        Placement before = Placement.of(instance, plan);
        Placement after = Placement.of(instance, spread);
        assertThat(after.person()).isEqualTo(before.person());
        assertThat((double) after.planEnd()).isLessThanOrEqualTo(1.1 * before.planEnd() + 1e-6);
        for (int project = 0; project < instance.projectCount; project++) {
            assertThat(after.projectEnd(project))
                    .isLessThanOrEqualTo(Math.max(instance.due[project], before.projectEnd(project)));
        }
        assertThat(instance.anyTask(task -> instance.pinnedStart[task] && after.start()[task] > before.start()[task]))
                .isFalse();
    }

    @Property(tries = 200, seed = "2")
    void aSpreadPlanStaysAsItIsWhenItIsItsOwnPreviousPlan(@ForAll long seed) {
        Problem problem = RandomProblems.portfolio(
                seed, Objective.TARDINESS, RandomProblems.allBut(RandomProblems.Trait.TEAMS), 4, 3);
        Plan spread = Buffers.spread(problem, solved(problem), LIVE);

        assertThat(Buffers.spread(problem, spread, LIVE.withPrevious(spread)).tasks())
                .isEqualTo(spread.tasks());
    }

    @Property(tries = 400, seed = "3")
    void aDelayOfExactlyTheBufferIsAbsorbed(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        Plan plan = Buffers.spread(problem, solved(problem), LIVE);
        Assignment delayed = plan.tasks().stream()
                .filter(row -> row.end().isAfter(row.start()) && row.end().isAfter(problem.start()))
                .max(Comparator.comparingInt(row -> row.buffer() == 0 ? Integer.MIN_VALUE : -row.buffer()))
                .orElse(null);
        Problem changed = delayed == null ? problem : longer(problem, delayed, delayed.buffer());

        CarryOver carried = CarryOver.of(changed, plan, LIVE).orElseThrow();

        // A task that missed its pinned start may come closer to it, where a team has another place free.
        assertThat(carried.moved()).isSubsetOf(missedPins(plan));
        assertThat(carried.kind() == CarryOver.Kind.ABSORBED)
                .isEqualTo(carried.moved().isEmpty());
    }

    @Property(tries = 400, seed = "4")
    void aRepairIsValidKeepsItsPeopleAndMovesNothingEarlier(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        Plan plan = Buffers.spread(problem, solved(problem), LIVE);
        SplittableRandom random = new SplittableRandom(seed);
        Problem changed = Rows.withTasks(
                problem.withStart(problem.start().plusSeconds(60L * random.nextInt(300))),
                (key, task) -> task.toBuilder()
                        .work(task.work() * random.nextInt(1, 3))
                        .build());
        boolean hasHardDates = !Collections.disjoint(
                Feature.of(new Instance(changed)), Set.of(Feature.DEADLINES, Feature.MAX_LAGS, Feature.FIXED_STARTS));

        Optional<CarryOver> carried = CarryOver.of(changed, plan, LIVE);

        assertThat(carried.isPresent() || hasHardDates).isTrue();
        carried.map(CarryOver::plan).ifPresent(repaired -> {
            assertThat(PlanCheck.check(changed, repaired).errors()).isEmpty();
            Instance instance = new Instance(changed);
            Placement before = Placement.of(instance, plan);
            Placement after = Placement.of(instance, repaired);
            assertThat(after.person()).isEqualTo(before.person());
            assertThat(instance.anyTask(
                            task -> !instance.pinnedStart[task] && after.start()[task] < before.start()[task]))
                    .isFalse();
        });
    }

    @Property(tries = 300, seed = "5")
    void withoutUncertaintyNoProjectIsForecastToEndAfterItsPlan(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        Plan plan = Buffers.spread(problem, solved(problem), LIVE);
        // The forecast goes on with work in progress at once, even where the plan makes it pause.
        Assume.that(missedPins(plan).isEmpty());
        Instance instance = new Instance(problem);
        Placement placement = Placement.of(instance, plan);

        Forecast forecast = Forecast.of(problem, plan, Uncertainty.of(Spread.NONE), 1, seed);

        for (int project = 0; project < instance.projectCount; project++) {
            Instant planned = instance.timeline.instant(placement.projectEnd(project));
            forecast.project(instance.keys[instance.firstTask[project]].project())
                    .ifPresent(one -> assertThat(one.p95()).isBeforeOrEqualTo(planned));
        }
    }

    @Property(tries = 300, seed = "6")
    void everyRunEndsWhateverArrives(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        List<Uncertainty.Arrivals> arrivals = problem.projects().stream()
                .map(project -> new Uncertainty.Arrivals(project, 0.2))
                .toList();
        Uncertainty uncertainty = new Uncertainty(new Spread(1.2, 0.8), Map.of(), Map.of(), arrivals);

        assertThat(Forecast.of(problem, solved(problem), uncertainty, 5, seed).projects())
                .allSatisfy(one -> assertThat(List.of(problem.start(), one.p50(), one.p80(), one.p95()))
                        .isSorted());
    }

    private static Plan solved(Problem problem) {
        return Solvers.auto()
                .solve(
                        problem,
                        SolveOptions.builder().iterations(20).bestEffort(true).build());
    }

    private static List<TaskKey> missedPins(Plan plan) {
        return plan.violations().stream()
                .filter(broken -> broken.rule() == Violation.Rule.PINNED_START)
                .map(Violation::key)
                .toList();
    }

    private static long missed(Plan plan) {
        return plan.violations().stream().mapToLong(Violation::minutes).sum();
    }

    /** The row's task takes its person this much longer. */
    private static Problem longer(Problem problem, Assignment row, int minutes) {
        Person person = problem.roster().person(row.assignee()).orElseThrow();
        return Rows.withTasks(problem, (key, task) -> {
            Progress progress = task.progress();
            int work = task.minutesFor(person) + minutes;
            if (!key.equals(row.key())) {
                return task;
            }
            return progress == null
                    ? task.toBuilder().workBy(Map.of(person.id(), work)).build()
                    : task.toBuilder()
                            .progress(new Progress(progress.startedAt(), work))
                            .build();
        });
    }
}
