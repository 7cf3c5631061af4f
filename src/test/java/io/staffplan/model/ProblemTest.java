package io.staffplan.model;

import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProblemTest {
    @Test
    void listsEveryFaultWithItsNameValueAndFix() {
        Project project = Project.builder("shop")
                .tasks(
                        Task.builder("design", -5).after("ship").build(),
                        Task.builder("build", 60)
                                .after("design")
                                .candidates(List.of("adda"))
                                .build(),
                        Task.builder("ship", 60).after("build", "paint").build())
                .build();

        assertThat(problem(Objective.TARDINESS, List.of(person("ada")), project).faults())
                .map(Fault::toString)
                .containsExactly(
                        "project \"shop\", task \"design\", work: \"-5m\" is negative. Use a duration of zero or more, such as 2h.",
                        "project \"shop\", task \"build\", candidates: \"adda\" is not a known person. Did you mean \"ada\"?",
                        "project \"shop\", task \"ship\", after: \"paint\" is not a known task. Use one of: build, design, ship.",
                        "project \"shop\", after: \"design -> build -> ship -> design\" is a cycle. Remove one of these links.");
    }

    @Test
    void findsTheFaultsOfARoster() {
        Person odd = Person.builder("ada")
                .calendar("mars")
                .capacity(0)
                .skills(Map.of("java", 0.0))
                .absences(List.of(new Absence(LocalDate.of(2027, 3, 2), LocalDate.of(2027, 3, 1))))
                .build();

        assertThat(new Roster(List.of(), List.of(odd, person("ada")), List.of(new Pool("rigs", 0))).faults())
                .extracting(Fault::reason)
                .containsExactly(
                        "is used twice",
                        "is not a known calendar",
                        "is out of range",
                        "is not a usable speed",
                        "ends before it begins",
                        "is out of range");
    }

    @Test
    void refusesTooManyTasksWithoutLookingAtThem() {
        Project huge = Project.builder("p")
                .tasks(Collections.nCopies(
                        Problem.MAX_TASKS + 1, Task.builder("t", 1).build()))
                .build();

        assertThat(problem(Objective.TARDINESS, List.of(), huge).faults())
                .extracting(Fault::reason)
                .containsExactly("is above the limit of 200000");
    }

    @Test
    void roundsWorkUpExactly() {
        for (int hundredths = 1; hundredths <= 300; hundredths++) {
            Person person = Person.builder("ada")
                    .skills(Map.of("java", hundredths / 100.0))
                    .build();
            for (int work = 0; work < 500; work++) {
                assertThat(Task.builder("t", work).skill("java").build().minutesFor(person))
                        .isEqualTo((100 * work + hundredths - 1) / hundredths);
            }
        }
    }
}
