package io.staffplan.robust;

import static io.staffplan.robust.Rows.plan;
import static io.staffplan.robust.Rows.row;
import static io.staffplan.robust.Rows.starts;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Plan;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CarryOverTest {
    private static final List<Person> STAFF = List.of(machine("ann"), machine("bob"));
    private static final Task A = Task.builder("a", 100).build();
    private static final Task B = Task.builder("b", 100).after("a").build();
    private static final Task C = Task.builder("c", 100).build();
    private static final Project PROJECT = Project.builder("p").tasks(A, B, C).build();
    private static final Plan PLAN = plan(
            problem(Objective.TARDINESS, STAFF, PROJECT),
            row("a", "ann", 0, 100),
            row("b", "bob", 110, 210),
            row("c", "bob", 220, 320));

    @Test
    void aDelayWithinTheBufferMovesNothing() {
        CarryOver carried = carry(withTasks(underWay(60), B, C)).orElseThrow();

        assertThat(carried.kind()).isEqualTo(CarryOver.Kind.ABSORBED);
        assertThat(starts(carried.plan())).containsExactly(0L, 110L, 220L);
        assertThat(carried.plan().tasks().get(0).buffer()).isZero();
    }

    @Test
    void aLongerDelayShiftsOnlyWhatItReaches() {
        CarryOver carried = carry(withTasks(underWay(65), B, C)).orElseThrow();

        assertThat(carried.kind()).isEqualTo(CarryOver.Kind.REPAIRED);
        assertThat(carried.moved()).containsExactly(new TaskKey("p", "b"));
        assertThat(starts(carried.plan())).containsExactly(0L, 115L, 220L);
    }

    @Test
    void anEarlyEndMovesNothing() {
        CarryOver carried =
                carry(withTasks(B.toBuilder().after(List.of()).build(), C)).orElseThrow();

        assertThat(carried.kind()).isEqualTo(CarryOver.Kind.ABSORBED);
        assertThat(starts(carried.plan())).containsExactly(110L, 220L);
    }

    @Test
    void aProjectThatTurnsLateHasNotAbsorbedTheChange() {
        Project project = withTasks(underWay(50), B, C.toBuilder().work(120).build()).toBuilder()
                .due(at(330))
                .build();

        assertThat(carry(project)).map(CarryOver::kind).contains(CarryOver.Kind.REPAIRED);
    }

    @Test
    void aNewTaskOrAPersonWhoMayNoLongerDoTheirsTakesASolver() {
        assertThat(carry(withTasks(underWay(50), B, C, Task.builder("d", 1).build())))
                .isEmpty();
        assertThat(carry(withTasks(
                        underWay(50), B, C.toBuilder().notBy(List.of("bob")).build())))
                .isEmpty();
        assertThat(carry(withTasks(
                        underWay(50), B, C.toBuilder().notSameAs(List.of("b")).build())))
                .isEmpty();
    }

    @Test
    void aShiftPastTheDeadlineTakesASolver() {
        assertThat(carry(withTasks(underWay(75), B, C).toBuilder()
                        .deadline(at(325))
                        .build()))
                .isPresent();
        assertThat(carry(withTasks(underWay(76), B, C).toBuilder()
                        .deadline(at(325))
                        .build()))
                .isEmpty();
    }

    private static Task underWay(int remaining) {
        return A.toBuilder()
                .pin(new Pin("ann", null))
                .progress(new Progress(at(0), remaining))
                .build();
    }

    private static Project withTasks(Task... tasks) {
        return PROJECT.toBuilder().tasks(tasks).build();
    }

    private static Optional<CarryOver> carry(Project changed) {
        return CarryOver.of(
                problem(Objective.TARDINESS, STAFF, changed).withStart(at(50)), PLAN, BufferOptions.live(0.1));
    }
}
