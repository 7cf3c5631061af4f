package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.bpmn.PropertyValues;
import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.format.Durations;
import io.staffplan.format.Durations.Estimate;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.ProblemValidation;
import io.staffplan.planning.internal.state.Insights;
import java.util.Optional;

/** The work of a user task: its estimate, else the default; or what history measured, where that is asked for. */
final class Estimates {

    private final Terms terms;
    private final Assumptions assumptions;
    private final String fallback;

    Estimates(Terms terms, Assumptions assumptions) {
        this.terms = terms;
        this.assumptions = assumptions;
        fallback = Durations.workInWords(terms.defaultWork()) + " of work is assumed";
    }

    Estimate of(Step step, ProcessModel model, Variables variables) {
        String source = step.property(StaffingProperty.WORK);
        Optional<Insights.Activity> measured =
                terms.measuredDurations() ? terms.insights().measured(model.key(), step.id()) : Optional.empty();
        if (measured.isPresent()) {
            // An expression sizes each instance, so history corrects its bias and keeps its differences.
            double minutes = Expressions.text(
                            source != null && Expressions.isExpression(source) ? source : null, variables)
                    .flatMap(text -> PropertyValues.work("", text, new Faults()))
                    .map(own -> own.likeliest() * measured.get().spread().median())
                    .orElse((double) measured.get().actual());
            return new Estimate((int) Math.min(ProblemValidation.LONGEST_DURATION, Math.round(minutes)), null);
        }
        if (source == null) {
            assumptions.warn(step, "it has no " + StaffingProperty.WORK.key(), fallback);
        }
        return assumptions
                .property(step, StaffingProperty.WORK, variables, PropertyValues::work, fallback)
                .orElse(new Estimate(terms.defaultWork(), null));
    }
}
