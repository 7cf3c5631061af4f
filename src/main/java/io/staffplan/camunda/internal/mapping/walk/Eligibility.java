package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Token;
import io.staffplan.model.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds who may do a user task: by its assignee, else its skill, else its candidates, else its lane. */
final class Eligibility {

    private static final String NEXT_RULE = "the plan does without it";

    private final StaffIndex staff;
    private final Assumptions assumptions;
    private final boolean advisory;

    /** Where the plan only advises, names that the roster lacks are passed over. Elsewhere they park the task. */
    Eligibility(StaffIndex staff, Assumptions assumptions, boolean advisory) {
        this.staff = staff;
        this.assumptions = assumptions;
        this.advisory = advisory;
    }

    void apply(Task.Builder task, Step step, Variables variables, Token.@Nullable AtTask open) {
        if (!(step.detail() instanceof Step.People people)) {
            return;
        }
        Optional<String> skill = assumptions.text(step, StaffingProperty.SKILL, variables);
        if (byAssignee(task, step, assigneeOf(step, people, variables, open), skill.orElse(null))) {
            return;
        }
        if (skill.isPresent()) {
            task.skill(skill.get());
        } else if (!byCandidates(task, step, candidatesOf(step, people, variables, open))
                && !byLane(task, step, people.lane())) {
            assumptions.warn(step, "nothing says which of the staff may do it", "anybody may");
        }
    }

    private @Nullable String assigneeOf(
            Step step, Step.People people, Variables variables, Token.@Nullable AtTask open) {
        String source = people.assignee();
        if (source == null) {
            return null;
        }
        String assignee = Expressions.text(source, variables)
                .orElse(open == null ? null : open.task().assignee());
        if (assignee == null) {
            assumptions.unreadable(step, "assignee", source, NEXT_RULE);
        }
        return assignee;
    }

    private boolean byAssignee(Task.Builder task, Step step, @Nullable String assignee, @Nullable String skill) {
        if (assignee == null) {
            return false;
        }
        if (!staff.hasPerson(assignee)) {
            return nobody(task, step, "its assignee \"" + assignee + "\" is not in the roster");
        }
        boolean hasSpeed = skill != null && staff.withSkill(skill).contains(assignee);
        task.candidates(List.of(assignee)).skill(hasSpeed ? skill : null);
        return true;
    }

    private Token.Candidates candidatesOf(
            Step step, Step.People people, Variables variables, Token.@Nullable AtTask open) {
        Optional<List<String>> users = names(people.users(), variables);
        Optional<List<String>> groups = names(people.groups(), variables);
        if (open != null && (users.isEmpty() || groups.isEmpty())) {
            return open.candidates().get();
        }
        if (users.isEmpty()) {
            assumptions.unreadable(step, "list of candidate users", String.valueOf(people.users()), NEXT_RULE);
        }
        if (groups.isEmpty()) {
            assumptions.unreadable(step, "list of candidate groups", String.valueOf(people.groups()), NEXT_RULE);
        }
        return new Token.Candidates(users.orElse(List.of()), groups.orElse(List.of()));
    }

    private static Optional<List<String>> names(@Nullable String source, Variables variables) {
        return source == null ? Optional.of(List.of()) : Expressions.names(source, variables);
    }

    private boolean byCandidates(Task.Builder task, Step step, Token.Candidates candidates) {
        List<String> named = Stream.concat(candidates.users().stream(), candidates.groups().stream())
                .toList();
        if (named.isEmpty()) {
            return false;
        }
        List<String> users =
                candidates.users().stream().filter(staff::hasPerson).toList();
        List<String> groups =
                candidates.groups().stream().filter(staff::hasSkill).toList();
        if (users.isEmpty() && groups.isEmpty()) {
            return nobody(
                    task, step, "nobody in the roster is among its candidates (" + String.join(", ", named) + ")");
        }
        if (users.isEmpty() && groups.size() == 1) {
            task.skill(groups.get(0));
        } else {
            Stream<String> members = groups.stream().flatMap(group -> staff.withSkill(group).stream());
            task.candidates(Stream.concat(users.stream(), members).distinct().toList());
        }
        return true;
    }

    private boolean byLane(Task.Builder task, Step step, @Nullable String lane) {
        if (lane == null) {
            return false;
        }
        String skill = staff.skillOfLane(lane);
        if (advisory && !staff.hasSkill(skill)) {
            return nobody(task, step, "its lane \"" + lane + "\" is no skill or group in the roster");
        }
        task.skill(skill);
        return true;
    }

    /** Returns whether that settles who may do the task. */
    private boolean nobody(Task.Builder task, Step step, String finding) {
        assumptions.warn(step, finding, advisory ? NEXT_RULE : "nobody can do it");
        if (!advisory) {
            task.notBy(staff.everybody());
        }
        return !advisory;
    }
}
