package io.staffplan.robust.internal.forecast;

import io.staffplan.solve.internal.Instance;
import java.util.Arrays;

/**
 * The projects of one run, and their tasks. A task of a variant gets a slot each time that the variant is used; the
 * slots of one use lie side by side, in the order of its tasks.
 */
final class Jobs {
    int[] task = new int[0];

    /** The position of the slot's project in the problem, or {@link Instance#NONE} for one that arrived. */
    int[] project = new int[0];

    int[] arrivedAt = new int[0];
    int[] waitingFor = new int[0];
    int[] readyAt = new int[0];

    /** Who has started it, or {@link Instance#NONE}. */
    int[] doneBy = new int[0];

    int size;

    private final Instance instance;

    Jobs(Instance instance) {
        this.instance = instance;
    }

    void add(int variant, int position, int now) {
        for (int own = instance.firstTask[variant]; own < instance.firstTask[variant + 1]; own++) {
            if (size == task.length) {
                grow();
            }
            task[size] = own;
            project[size] = position;
            arrivedAt[size] = now;
            waitingFor[size] = instance.predecessors[own].length;
            readyAt[size] = now + instance.release[own];
            doneBy[size++] = Instance.NONE;
        }
    }

    /** The slot of another task of the same project. */
    int sibling(int slot, int otherTask) {
        return slot + otherTask - task[slot];
    }

    /** Who has started any task of a crew in this slot's project, or {@link Instance#NONE}. */
    int personOf(int slot, int crew) {
        for (int mate : instance.crews.tasks()[crew]) {
            if (doneBy[sibling(slot, mate)] != Instance.NONE) {
                return doneBy[sibling(slot, mate)];
            }
        }
        return Instance.NONE;
    }

    private void grow() {
        int length = Math.max(64, 2 * size);
        task = Arrays.copyOf(task, length);
        project = Arrays.copyOf(project, length);
        arrivedAt = Arrays.copyOf(arrivedAt, length);
        waitingFor = Arrays.copyOf(waitingFor, length);
        readyAt = Arrays.copyOf(readyAt, length);
        doneBy = Arrays.copyOf(doneBy, length);
    }
}
