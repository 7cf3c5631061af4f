package io.staffplan.solve.internal.cpsat;

import io.staffplan.model.internal.WorkingTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * The starts of some work in one person's calendar, by the elapsed time that it then takes.
 *
 * @param startsByLength for each elapsed length, the first and last minute of each run of starts that give it
 * @param nextStart the first start that is left out for ending too late; {@link WorkingTime#NEVER} if the person
 *     cannot finish from any later start
 */
record Stretches(Map<Integer, long[]> startsByLength, int nextStart) {
    /** Covers the starts from {@code ready} on whose work, which is above 0, ends by {@code endBy}. */
    static Stretches of(WorkingTime hours, int work, int ready, int endBy) {
        Map<Integer, LongStream.Builder> runs = new TreeMap<>();
        int start = hours.nextWorking(ready);
        int end = hours.endOf(start, work);
        while (end <= endBy) {
            // The length stays the same until the start or the end meets a break.
            int more =
                    Math.min(Math.min(hours.nextBreak(start) - 1 - start, hours.nextBreak(end - 1) - end), endBy - end);
            runs.computeIfAbsent(end - start, length -> LongStream.builder())
                    .add(start)
                    .add(start + (long) more);
            start = hours.nextWorking(start + more + 1);
            end = hours.endOf(start, work);
        }
        Map<Integer, long[]> startsByLength = new TreeMap<>();
        runs.forEach(
                (length, bounds) -> startsByLength.put(length, bounds.build().toArray()));
        return new Stretches(startsByLength, end < WorkingTime.NEVER ? start : WorkingTime.NEVER);
    }
}
