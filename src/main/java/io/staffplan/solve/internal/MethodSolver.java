package io.staffplan.solve.internal;

import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import java.time.Duration;
import java.util.List;
import java.util.TreeSet;

/** Makes a solver of a method: validates the input, runs the search, and checks the plan. */
public record MethodSolver(String name, Method method) implements Solver {
    @Override
    public Plan solve(Problem problem, SolveOptions options) {
        long started = System.nanoTime();
        Faults faults = new Faults();
        faults.addAll(problem.faults());
        faults.throwIfAny("The problem");
        Instance instance = new Instance(problem);
        requireSupported(instance, options);

        Search search = new Search(instance, options, started);
        if (!instance.parked.isEmpty() && !options.bestEffort()) {
            search.exhausted();
        } else if (instance.taskCount == 0) {
            search.offer(new Schedule(new int[0], new int[0]));
        } else {
            method.run(instance, search);
        }
        return planOf(instance, search)
                .withSolveMillis(Duration.ofNanos(System.nanoTime() - started).toMillis());
    }

    private void requireSupported(Instance instance, SolveOptions options) {
        Faults faults = new Faults();
        for (Feature feature : Feature.of(instance)) {
            if (!method.features().contains(feature)) {
                faults.add("solver", name, "cannot handle " + feature.description(), "Use the solver auto.");
            }
        }
        for (String parameter : new TreeSet<>(options.parameters().keySet())) {
            if (method.parameters().isEmpty()) {
                faults.add("parameter", parameter, "is given, but " + name + " has no parameters", "Leave it out.");
            } else if (!method.parameters().contains(parameter)) {
                faults.unknown("parameter", parameter, "parameter of " + name, method.parameters());
            }
        }
        faults.throwIfAny("The request");
    }

    private static Plan planOf(Instance instance, Search search) {
        Search.Found best = search.best();
        boolean bestEffort = search.options().bestEffort();
        if (best == null || (best.score().excess() > 0 && !bestEffort)) {
            return noPlan(instance, search);
        }
        Plan plan = PlanCheck.planOf(
                instance.problem,
                best.schedule().rows(instance),
                best.schedule().parked(instance));
        if (!plan.violations().isEmpty() || !plan.parked().isEmpty()) {
            // The bound speaks of plans that keep every rule, so it says nothing about this one.
            return bestEffort ? plan : pinsBreakRules(plan);
        }
        return search.isOptimal()
                ? plan.withStatus(PlanStatus.OPTIMAL, plan.objective())
                : plan.withStatus(PlanStatus.FEASIBLE, search.lowerBound());
    }

    private static Plan noPlan(Instance instance, Search search) {
        PlanStatus status = search.isInfeasible() ? PlanStatus.INFEASIBLE : PlanStatus.UNKNOWN;
        return new Plan(status, 0, search.lowerBound(), 0, 0, List.of(), instance.parked, List.of());
    }

    private static Plan pinsBreakRules(Plan plan) {
        return new Plan(PlanStatus.INFEASIBLE, 0, 0, 0, 0, List.of(), List.of(), plan.violations());
    }
}
