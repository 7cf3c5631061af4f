package io.staffplan.robust;

import io.staffplan.model.Plan;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which rule a plan breaks and where, by whatever amount. A deadline belongs to its project, not to a task. */
record Breach(
        Violation.Rule rule,
        String project,
        @Nullable String task,
        @Nullable String other) {

    static Set<Breach> declaredBy(Plan plan) {
        return plan.violations().stream()
                .map(violation -> of(violation.rule(), violation.key(), violation.other()))
                .collect(Collectors.toSet());
    }

    static Breach of(Violation.Rule rule, TaskKey key, @Nullable String other) {
        return new Breach(rule, key.project(), rule == Violation.Rule.DEADLINE ? null : key.task(), other);
    }

    /** Whether other times might mend it. The other rules are broken by pins, in every plan alike. */
    boolean isAboutTime() {
        return switch (rule) {
            case DEADLINE, MAX_LAG, START_BY, PINNED_START -> true;
            case ELIGIBILITY, SAME_AS, NOT_SAME_AS -> false;
        };
    }
}
