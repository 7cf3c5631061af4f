package io.staffplan.robust;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.robust.internal.Placement;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The three steps of Escamilla Fuster's thesis (2012), chapter 5: solve
 * the shop without its operators, fit the operators in, and distribute the buffers that this leaves.
 */
final class ThreeSteps {
    /** Fitting operators takes time in the square of this. */
    private static final int MOST_TASKS = 2000;

    private static final Set<Feature> FEATURES = Set.of(Feature.POOLS, Feature.CHOICE_OF_PEOPLE, Feature.TASK_GRAPHS);

    private ThreeSteps() {}

    static Plan solve(Solver solver, Problem problem, SolveOptions limits, BufferOptions options) {
        Faults faults = new Faults();
        faults.addAll(problem.faults());
        faults.throwIfAny("The problem");
        Instance instance = new Instance(problem);
        requireShop(instance, options);
        Plan withoutOperators = solver.solve(withoutPools(problem), limits);
        if (withoutOperators.tasks().isEmpty()) {
            return withoutOperators;
        }
        Placement placement = Placement.of(instance, withoutOperators);
        if (instance.pool[0] != Instance.NONE) {
            placement = new OperatorFitting(placement).fitted();
        }
        // Leaving the operators out only drops rules, so the first step's bound holds for the whole problem.
        return distributed(placement).replacing(withoutOperators);
    }

    /** Algorithm 5. A task moves into its own buffer if that opens one before it; it gives up half. */
    private static Placement distributed(Placement placement) {
        Sequence sequence = Sequence.of(placement);
        int[] start = placement.start().clone();
        int planEnd = placement.planEnd();
        IntUnaryOperator bufferOf = task -> Stream.of(sequence.after[task])
                        .mapToInt(arc -> start[arc.task()])
                        .min()
                        .orElse(planEnd)
                - sequence.endOf(task, start[task]);
        for (int at = sequence.count - 1; at >= 0; at--) {
            int task = sequence.order[at];
            if (Stream.of(sequence.before[task])
                    .anyMatch(arc -> sequence.endOf(arc.task(), start[arc.task()]) == start[task])) {
                start[task] += bufferOf.applyAsInt(task) / 2;
            }
        }
        return sequence.at(start);
    }

    private static Problem withoutPools(Problem problem) {
        return problem.withProjects(problem.projects().stream()
                .map(project -> project.toBuilder()
                        .tasks(project.tasks().stream()
                                .map(task -> task.toBuilder().pool(null).build())
                                .toList())
                        .build())
                .toList());
    }

    private static void requireShop(Instance instance, BufferOptions options) {
        Faults faults = new Faults();
        Consumer<String> refuse = what -> faults.add(
                "buffer method", BufferMethod.THREE_STEP.id(), "cannot handle " + what, "Use the method balanced.");
        Feature.of(instance).stream()
                .filter(feature -> !FEATURES.contains(feature))
                .forEach(feature -> refuse.accept(feature.description()));
        if (instance.anyTask(task -> instance.pool[task] != instance.pool[0])) {
            refuse.accept("tasks that differ in their pool");
        }
        if (instance.taskCount > MOST_TASKS) {
            refuse.accept("more than " + MOST_TASKS + " tasks");
        }
        if (options.slack() > 0) {
            refuse.accept("a slack, since it chooses the plan's length itself");
        }
        faults.throwIfAny("The request");
    }
}
