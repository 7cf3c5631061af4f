package io.staffplan.app.bench;

import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave.
 *
 * @param status a plan's status; or that the solver refused the problem; or that it failed, as with an invalid plan
 * @param objective present only for a plan that passed the check
 */
record Outcome(String status, OptionalDouble objective, double lowerBound, long millis, String note) {
    static final String REFUSED = "refused";
    static final String FAILED = "failed";

    static Outcome of(Problem problem, Plan plan, long millis) {
        if (!plan.status().hasPlan()) {
            return new Outcome(plan.status().id(), OptionalDouble.empty(), plan.lowerBound(), millis, "");
        }
        PlanCheck.Verdict verdict = PlanCheck.check(problem, plan);
        if (!verdict.isValid()) {
            return without(FAILED, millis, verdict.errors().get(0));
        }
        if (!plan.violations().isEmpty() || !plan.parked().isEmpty()) {
            return without(FAILED, millis, "The plan breaks a rule or leaves out a task.");
        }
        return new Outcome(plan.status().id(), OptionalDouble.of(verdict.objective()), plan.lowerBound(), millis, "");
    }

    static Outcome without(String status, long millis, String note) {
        return new Outcome(status, OptionalDouble.empty(), 0, millis, note.replaceAll("\\s+", " "));
    }

    /** In percent. Empty without a plan or a reference, and above a reference of 0. */
    OptionalDouble gapTo(@Nullable Double reference) {
        if (reference == null || objective.isEmpty() || (reference == 0 && objective.getAsDouble() > 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(reference == 0 ? 0 : 100 * (objective.getAsDouble() / reference - 1));
    }
}
