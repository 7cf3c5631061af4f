package io.staffplan.solve.internal.shop;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A job shop as flat arrays. Task number {@link #none} stands for no task, and takes no time. */
final class Shop {
    final int none;
    final int machineCount;
    final int jobCount;
    final int[] job;
    final int[] jobPrevious;
    final int[] jobNext;
    final int[][] machines;
    final int[][] durations;
    final boolean flexible;

    /** The instance's number for what is option 0 here. */
    private final int[] firstOption;

    Shop(Instance in) {
        none = in.taskCount;

        jobCount = in.projectCount;
        job = in.project;
        machines = in.people.clone();
        durations = in.work.clone();
        firstOption = new int[none];
        int count = in.personCount;
        for (int task = 0; task < none; task++) {
            int[] work = in.work[task];
            OptionalInt free = IntStream.range(0, work.length)
                    .filter(option -> work[option] == 0)
                    .findFirst();
            if (free.isPresent()) {
                // A task without work holds no machine, so it gets one of its own and never moves.
                firstOption[task] = free.getAsInt();
                machines[task] = new int[] {count++};
                durations[task] = new int[] {0};
            }
        }
        machineCount = count;
        flexible = in.anyTask(task -> in.people[task].length > 1);
        jobPrevious = IntStream.rangeClosed(0, none)
                .map(task -> task > 0 && task < none && job[task - 1] == job[task] ? task - 1 : none)
                .toArray();
        jobNext = IntStream.rangeClosed(0, none)
                .map(task -> task + 1 < none && job[task + 1] == job[task] ? task + 1 : none)
                .toArray();
    }

    Schedule inOwnTerms(Schedule schedule) {
        return new Schedule(
                IntStream.range(0, none)
                        .map(task -> Math.min(schedule.option()[task], machines[task].length - 1))
                        .toArray(),
                schedule.start());
    }

    Schedule inTermsOfInstance(Schedule own) {
        return new Schedule(
                IntStream.range(0, none)
                        .map(task -> firstOption[task] + own.option()[task])
                        .toArray(),
                own.start());
    }
}
