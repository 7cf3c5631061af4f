package io.staffplan.solve.internal.portfolio;

import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Objective;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Ranking;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectQueueTest {
    @Test
    void amongLateProjectsTheMostWeightForTheWorkGoesFirst() {
        assertThat(turns(project("long", 300, 1, 0), project("short", 100, 1, 0), project("heavy", 300, 6, 0)))
                .containsExactly("heavy", "short", "long");
    }

    @Test
    void aHeavyProjectWaitsUntilItsDueDateNears() {
        assertThat(turns(
                        project("heavy", 100, 4, 290),
                        project("first", 100, 1.2, 0),
                        project("second", 100, 1.1, 0),
                        project("third", 100, 1, 0)))
                .containsExactly("first", "second", "heavy", "third");
    }

    private static Project project(String id, int work, double weight, int due) {
        return Project.builder(id)
                .due(at(due))
                .lateWeight(weight)
                .tasks(Task.builder("t", work).build())
                .build();
    }

    private static List<String> turns(Project... projects) {
        Layout layout = new Layout(new Instance(problem(Objective.TARDINESS, List.of(machine("ada")), projects)));
        int[] ends = new ProjectQueue(layout, new Goal(layout, null, 0, Goal.FIRST_STRICTNESS)).ends(1, 0.2);
        return Arrays.stream(Ranking.of(ends.length, project -> ends[project]))
                .mapToObj(project -> projects[project].id())
                .toList();
    }
}
