package io.staffplan.model;

import io.staffplan.model.internal.Inspection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The one check of a plan. No plan is stored or printed before it has passed. */
@PublicApi
public final class PlanCheck {
    private static final double SCORE_TOLERANCE = 0.01;

    private PlanCheck() {}

    /**
     * What the check found.
     *
     * @param errors why the plan is invalid, one sentence each
     * @param objective the score of its rows; 0 if they are too broken to score
     */
    public record Verdict(List<String> errors, double objective) {
        public Verdict {
            errors = List.copyOf(errors);
        }

        public boolean isValid() {
            return errors.isEmpty();
        }
    }

    /** A plan is valid if it keeps every rule but those it declares, and its score and bound are true to its rows. */
    public static Verdict check(Problem problem, Plan plan) {
        if (!plan.status().hasPlan()) {
            return new Verdict(List.of("The status is " + plan.status().id() + ", so there is no plan to check."), 0);
        }
        Inspection inspection = Inspection.of(problem, plan.tasks(), plan.parked());
        List<String> errors = new ArrayList<>(inspection.errors());
        if (errors.isEmpty()) {
            compareViolations(inspection.violations(), plan.violations(), errors);
            double score = inspection.objective();
            if (!(Math.abs(score - plan.objective()) <= SCORE_TOLERANCE)) {
                errors.add("The plan claims " + plain(plan.objective()) + ", but its "
                        + problem.objective().id() + " is " + plain(score) + ".");
            }
            if (plan.lowerBound() > score + SCORE_TOLERANCE) {
                errors.add("The lower bound " + plain(plan.lowerBound()) + " is above the plan's own score of "
                        + plain(score) + ".");
            }
        }
        return new Verdict(errors, inspection.objective());
    }

    /**
     * Makes a checked plan of rows: scored, and declaring what it breaks. Its status is feasible and its bound 0.
     *
     * @throws IllegalStateException if the rows break a rule that cannot be declared
     */
    public static Plan planOf(Problem problem, List<Assignment> rows, List<ParkedTask> parked) {
        Inspection inspection = Inspection.of(problem, rows, parked);
        requireNone(inspection.errors());
        return new Plan(PlanStatus.FEASIBLE, inspection.objective(), 0, 0, 0, rows, parked, inspection.violations());
    }

    /**
     * Returns the plan if it is valid.
     *
     * @throws IllegalStateException if it is not
     */
    public static Plan requireValid(Problem problem, Plan plan) {
        requireNone(check(problem, plan).errors());
        return plan;
    }

    private static void requireNone(List<String> errors) {
        if (!errors.isEmpty()) {
            throw new IllegalStateException(
                    errors.stream().limit(10).collect(Collectors.joining("\n  ", "The plan is invalid:\n  ", "")));
        }
    }

    private static void compareViolations(List<Violation> broken, List<Violation> declared, List<String> errors) {
        Set<Violation> brokenFacts =
                broken.stream().map(PlanCheck::withoutWords).collect(Collectors.toSet());
        Set<Violation> declaredFacts =
                declared.stream().map(PlanCheck::withoutWords).collect(Collectors.toSet());
        broken.stream()
                .filter(violation -> !declaredFacts.contains(withoutWords(violation)))
                .forEach(violation -> errors.add(violation.key() + ": " + violation.reason()));
        declared.stream()
                .filter(violation -> !brokenFacts.contains(withoutWords(violation)))
                .forEach(violation -> errors.add(violation.key() + ": the plan declares a "
                        + violation.rule().id() + " violation that its rows do not have."));
    }

    private static Violation withoutWords(Violation violation) {
        return new Violation(violation.rule(), violation.key(), violation.other(), violation.minutes(), "", "");
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }
}
