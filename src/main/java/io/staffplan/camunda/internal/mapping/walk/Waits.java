package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.PropertyValues;
import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Token;
import io.staffplan.format.Dates;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.ProblemValidation;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time that passes at steps where nobody works: timers, {@code staffing.wait} and incidents. */
final class Waits {

    private static final Duration SHORTEST_EXTENSION = Duration.ofHours(1);
    private static final String NO_TIME = "it takes no time";

    private final Terms terms;
    private final Assumptions assumptions;

    Waits(Terms terms, Assumptions assumptions) {
        this.terms = terms;
        this.assumptions = assumptions;
    }

    /** Passes a step that is still ahead. */
    Front pass(Step step, Variables variables, Front arrival) {
        Front entry = arrival.seenAt(terms.now());
        Front front = entry.plus(declared(step, variables));
        if (!(step.detail() instanceof Step.Timer timer)) {
            return front;
        }
        Optional<Front> fired = timer.date() != null
                ? Expressions.evaluate(timer.date(), variables)
                        .flatMap(this::moment)
                        .map(entry::until)
                : Expressions.text(timer.duration() == null ? timer.cycle() : timer.duration(), variables)
                        .flatMap(Waits::isoMinutes)
                        .map(entry::plus);
        if (fired.isEmpty() && step.property(StaffingProperty.WAIT) == null) {
            String source = Stream.of(timer.date(), timer.duration(), timer.cycle())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("(none)");
            assumptions.unreadable(step, "timer", source, NO_TIME);
        }
        return fired.orElse(front);
    }

    /** When a token that is within a step will be done with it. */
    Instant endOf(Step step, Token token, Token.Within within) {
        Instant due = within.timers().get(step.id());
        if (due != null) {
            return due;
        }
        Duration wait = Duration.ofMinutes(declared(step, token.variables()));
        // A step that waits for nobody ends in a moment, unless it fails; and then it has an incident.
        if (wait.isZero() && step.kind() != StepKind.RECEIVE && step.kind() != StepKind.CALL) {
            return arrivalOf(token);
        }
        return extended(Objects.requireNonNullElse(token.since(), thisHour()), wait);
    }

    /** The moment that later waits count from, for a token that could move on at once. It changes at most hourly. */
    Instant arrivalOf(Token token) {
        Instant since = token.since();
        if (since == null || since.isAfter(terms.now())) {
            return terms.now();
        }
        return since.isAfter(thisHour()) ? since : thisHour();
    }

    /** When the incident on a token is expected to be resolved; null without one. */
    @Nullable
    Instant holdOf(Token token) {
        Instant since = token.heldSince();
        if (since == null) {
            return null;
        }
        Instant resolved = extended(since, terms.timeToResolve());
        assumptions.warn(token.step(), "it has an open incident", "what follows it is held up");
        return resolved;
    }

    /** An overdue wait grows by a quarter at a time, so that the plan moves ever more rarely, and not each minute. */
    private Instant extended(Instant since, Duration expected) {
        Duration wait = expected;
        while (!since.plus(wait).isAfter(terms.now())) {
            wait = wait.plus(Collections.max(List.of(SHORTEST_EXTENSION, Duration.ofMinutes(wait.toMinutes() / 4))));
        }
        return since.plus(wait);
    }

    private Instant thisHour() {
        return terms.now().truncatedTo(ChronoUnit.HOURS);
    }

    private int declared(Step step, Variables variables) {
        return assumptions
                .property(step, StaffingProperty.WAIT, variables, PropertyValues::elapsed, NO_TIME)
                .orElse(0);
    }

    private Optional<Instant> moment(Object value) {
        return ProjectVariables.moment(value, terms.zone(), Dates::start, "", new Faults());
    }

    /** An ISO 8601 duration, or that of a repeating interval. Timers may count in months, unlike properties. */
    private static Optional<Integer> isoMinutes(String text) {
        String iso = text.substring(text.lastIndexOf('/') + 1);
        int time = iso.indexOf('T');
        String days = time < 0 ? iso : iso.substring(0, time);
        try {
            Period period = days.equals("P") ? Period.ZERO : Period.parse(days);
            Duration length = (time < 0 ? Duration.ZERO : Duration.parse("P" + iso.substring(time)))
                    .plusDays(period.getDays() + 30L * period.getMonths() + 365L * period.getYears());
            return Optional.of((int) Math.max(
                    0,
                    Math.min(
                            ProblemValidation.LONGEST_DURATION,
                            length.plusSeconds(59).toMinutes())));
        } catch (DateTimeException | ArithmeticException notIso) {
            return Optional.empty();
        }
    }
}
