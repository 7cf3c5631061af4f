package io.staffplan.planning.internal.advice;

import static io.staffplan.testing.Problems.DAY;
import static io.staffplan.testing.Problems.HOUR;
import static io.staffplan.testing.Problems.START;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.Absence;
import io.staffplan.model.Assignment;
import io.staffplan.model.Objective;
import io.staffplan.model.Pin;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.solve.Baseline;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private static final long ELAPSED_DAY = 24 * HOUR;
    private static final Instant MONDAY_EVENING = at(8 * HOUR);
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final SolveOptions BRIEFLY =
            SolveOptions.builder().iterations(2000).bestEffort(true).build();
    private static final Task DAY_OF_CODE =
            Task.builder("code", DAY).skill("code").build();
    private static final Project BANK = Project.builder("bank")
            .due(MONDAY_EVENING)
            .lateWeight(5)
            .tasks(DAY_OF_CODE)
            .build();
    private static final Project SHOP =
            BANK.toBuilder().id("shop").lateWeight(1).build();

    /** Ann does the bank on Monday, and the shop a day late. */
    private final WhatIf whatIf =
            on(problem(Objective.TARDINESS, List.of(person("ann", "code"), person("bob", "qa")), BANK, SHOP));

    @Test
    void anotherPersonMakesTheLateProjectPunctual() {
        Outcome outcome = whatIf.tryOut(List.of(Change.addPerson(person("cy", "code"))));

        assertThat(shifts(outcome)).containsExactly(0L, -ELAPSED_DAY);
        assertThat(outcome.projects())
                .extracting(Outcome.ProjectChange::minutesLate)
                .containsOnly(0L);
    }

    @Test
    void anAbsenceDelaysEverybodyWhoWaitsForThatPerson() {
        assertThat(shifts(whatIf.tryOut(List.of(Change.addAbsence("ann", new Absence(MONDAY, MONDAY))))))
                .containsExactly(ELAPSED_DAY, ELAPSED_DAY);
    }

    @Test
    void losingTheOnlyPersonWithASkillBlocksTheirProjects() {
        assertThat(whatIf.tryOut(List.of(Change.losePerson("ann"))).projects())
                .allMatch(Outcome.ProjectChange::blocked);
    }

    @Test
    void theRestOfALeaversWorkGoesToAColleague() {
        Task halfDone = DAY_OF_CODE.toBuilder()
                .pin(new Pin("ann", null))
                .progress(new Progress(START, 4 * HOUR))
                .build();
        Problem problem = problem(
                Objective.TARDINESS,
                List.of(person("ann", "code"), person("cy", "code")),
                BANK.toBuilder().tasks(halfDone).build());

        assertThat(on(problem).tryOut(List.of(Change.losePerson("ann"))).plan().tasks())
                .singleElement()
                .returns("cy", Assignment::assignee)
                .returns(at(4 * HOUR), Assignment::end);
    }

    @Test
    void aLaterDueDateLetsAnotherProjectGoFirst() {
        assertThat(shifts(whatIf.tryOut(List.of(Change.moveDates("bank", null, at(4 * ELAPSED_DAY), null)))))
                .containsExactly(ELAPSED_DAY, -ELAPSED_DAY);
    }

    @Test
    void aNewProjectShowsWhatItCostsTheOthers() {
        Outcome outcome = whatIf.tryOut(List.of(
                Change.addProject(SHOP.toBuilder().id("new").lateWeight(3).build())));

        assertThat(shifts(outcome)).containsExactly(0L, ELAPSED_DAY, 0L);
        assertThat(outcome.projects().get(2).before()).isNull();
    }

    @Test
    void aPinHoldsEvenAgainstSkillsAndSaysSo() {
        Outcome outcome = whatIf.tryOut(List.of(Change.pin(new TaskKey("shop", "code"), new Pin("bob", null))));

        assertThat(shifts(outcome)).containsExactly(0L, -ELAPSED_DAY);
        assertThat(outcome.plan().violations()).extracting(Violation::rule).containsExactly(Violation.Rule.ELIGIBILITY);
    }

    @Test
    void allFaultsOfATrialAreReportedTogether() {
        List<Change> changes = List.of(
                Change.losePerson("zed"),
                Change.pin(new TaskKey("shop", "paint"), Pin.NONE),
                Change.addPerson(person("ann")));

        assertThatThrownBy(() -> whatIf.tryOut(changes)).hasMessageContainingAll("3 faults", "zed", "paint", "ann");
    }

    @Test
    void remediesAreRankedByTimeGainedAndThenByHarmToOthers() {
        List<Remedy> remedies = whatIf.remedies("shop");

        assertThat(remedies.subList(0, 2))
                .containsExactly(
                        new Remedy("Add a person with the skill \"code\".", ELAPSED_DAY, MONDAY_EVENING, true, 0),
                        new Remedy(
                                "Put this project before all others.", ELAPSED_DAY, MONDAY_EVENING, true, ELAPSED_DAY));
        assertThat(remedies)
                .last()
                .returns("Cut the work of \"code\" by a quarter.", Remedy::description)
                .returns(2L * HOUR, Remedy::minutesGained);
    }

    private static WhatIf on(Problem problem) {
        return new WhatIf(problem, Solvers.auto().solve(problem, BRIEFLY), Set.of(), WhatIfTest::replanned);
    }

    private static Plan replanned(Problem changed, Plan current) {
        SolveOptions options = BRIEFLY.toBuilder()
                .bestEffort(true)
                .baseline(new Baseline(current, 1, 0))
                .build();
        return Buffers.spread(
                changed,
                Solvers.auto().solve(changed, options),
                BufferOptions.live(0).withPrevious(current));
    }

    private static List<Long> shifts(Outcome outcome) {
        return outcome.projects().stream()
                .map(Outcome.ProjectChange::minutesLater)
                .toList();
    }
}
