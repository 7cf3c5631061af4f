package io.staffplan.robust;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import io.staffplan.model.TaskKey;
import io.staffplan.robust.internal.Placement;
import io.staffplan.solve.internal.Crews;
import io.staffplan.solve.internal.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A plan brought up to date with a changed problem, without a solver: the same people work in the same order, and no
 * task starts earlier than it did, unless it has begun or is pinned.
 *
 * @param plan valid for the changed problem, with its buffers measured
 * @param moved the tasks that have not begun, and whose start has changed
 */
@PublicApi
public record CarryOver(Kind kind, Plan plan, List<TaskKey> moved) {

    /** How much it took. */
    public enum Kind {
        /** The buffers took the change: no task moved, and no project turned late or got later. */
        ABSORBED,
        /** Later tasks shifted. */
        REPAIRED
    }

    public CarryOver {
        moved = List.copyOf(moved);
    }

    /**
     * Carries a plan over to a well-formed problem, which may start later and lack the tasks that are done.
     *
     * @return empty if it takes a solver: a task is new, its person can no longer do it, or shifting would break a rule
     *     that the previous plan kept
     */
    public static Optional<CarryOver> of(Problem changed, Plan previous, BufferOptions options) {
        Instance instance = new Instance(changed);
        Placement before = Placement.of(instance, previous);
        if (!before.isComplete() || !keepsCrews(before)) {
            return Optional.empty();
        }
        Set<Breach> declared = Breach.declaredBy(previous);
        return new Shifting(before, declared).shifted().flatMap(after -> {
            Plan plan = after.plan();
            if (!Breach.declaredBy(plan).stream().filter(Breach::isAboutTime).allMatch(declared::contains)) {
                return Optional.empty();
            }
            List<TaskKey> moved = IntStream.range(0, instance.taskCount)
                    .filter(task ->
                            instance.tasks[task].progress() == null && after.start()[task] != before.start()[task])
                    .mapToObj(task -> instance.keys[task])
                    .toList();
            Kind kind = moved.isEmpty() && !isAnyLater(before, after) ? Kind.ABSORBED : Kind.REPAIRED;
            return Optional.of(new CarryOver(kind, BufferMeasure.apply(instance, plan, options), moved));
        });
    }

    private static boolean keepsCrews(Placement placement) {
        Crews crews = placement.instance().crews;
        IntUnaryOperator personOf = crew -> placement.person()[crews.tasks()[crew][0]];
        return !placement.instance().anyTask(task -> {
            int crew = crews.of()[task];
            int person = placement.person()[task];
            return person != personOf.applyAsInt(crew)
                    || Arrays.stream(crews.rivals()[crew]).map(personOf).anyMatch(rival -> rival == person);
        });
    }

    private static boolean isAnyLater(Placement before, Placement after) {
        Instance instance = before.instance();
        return IntStream.range(0, instance.projectCount)
                .anyMatch(project ->
                        after.projectEnd(project) > Math.max(instance.due[project], before.projectEnd(project)));
    }
}
