package io.staffplan.solve.internal;

/**
 * {@code sameAs} and {@code notSameAs} over numbered tasks. A crew is the tasks that go to one person. They have the same
 * people, so one option stands for that person in all of them. Crews and their rivals lie within one project.
 *
 * @param of the crew of each task
 * @param tasks the tasks of each crew, in rising order
 * @param rivals for each crew, those that need somebody else
 * @param witness for each crew, its person in one choice that keeps all rivals apart
 */
public record Crews(int[] of, int[][] tasks, int[][] rivals, int[] witness) {
    public int count() {
        return tasks.length;
    }

    /** Whether the choice of a person for this task bears on another task. */
    public boolean isBound(int task) {
        return tasks[of[task]].length > 1 || rivals[of[task]].length > 0;
    }
}
