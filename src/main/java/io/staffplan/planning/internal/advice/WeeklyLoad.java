package io.staffplan.planning.internal.advice;

import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Planned and available working minutes, for each person and week. Time before the plan's start counts as neither.
 *
 * @param weeks the Monday of each week, in the problem's zone
 */
public record WeeklyLoad(List<LocalDate> weeks, List<PersonLoad> staff) {
    public static final int MOST_WEEKS = 104;

    /**
     * One person's weeks.
     *
     * @param available their working minutes, times their capacity
     */
    public record PersonLoad(String id, String name, List<Long> planned, List<Long> available) {}

    /** The load from the week that holds the given day. */
    public static WeeklyLoad of(Problem problem, Plan plan, LocalDate from, int weekCount) {
        Faults faults = new Faults();
        if (weekCount < 1 || weekCount > MOST_WEEKS) {
            faults.add("weeks", weekCount, "is out of range", "Use a number from 1 to " + MOST_WEEKS + ".");
        }
        if (from.getYear() < 1 || from.getYear() > 9999) {
            faults.add("from", from, "is out of range", "Use a date with a year of four digits.");
        }
        faults.throwIfAny("The request");
        Timeline timeline = Timeline.of(problem);
        List<LocalDate> mondays = Stream.iterate(from.with(DayOfWeek.MONDAY), day -> day.plusWeeks(1))
                .limit(weekCount + 1L)
                .toList();
        int[] edges = mondays.stream()
                .mapToInt(day -> timeline.floor(day.atStartOfDay(problem.zone()).toInstant()))
                .toArray();
        Map<String, List<Assignment>> rows = plan.tasks().stream().collect(Collectors.groupingBy(Assignment::assignee));
        return new WeeklyLoad(
                mondays.subList(0, weekCount),
                problem.roster().staff().stream()
                        .map(person -> loadOf(person, rows.getOrDefault(person.id(), List.of()), timeline, edges))
                        .toList());
    }

    private static PersonLoad loadOf(Person person, List<Assignment> rows, Timeline timeline, int[] edges) {
        WorkingTime hours = timeline.workingTime(person);
        List<Long> planned = new ArrayList<>();
        List<Long> available = new ArrayList<>();
        for (int week = 1; week < edges.length; week++) {
            int opens = edges[week - 1];
            int closes = edges[week];
            planned.add(rows.stream()
                    .mapToLong(row -> Math.max(
                            0,
                            hours.workBetween(
                                    Math.max(opens, timeline.floor(row.start())),
                                    Math.min(closes, timeline.floor(row.end())))))
                    .sum());
            available.add((long) person.capacity() * hours.workBetween(opens, closes));
        }
        return new PersonLoad(person.id(), person.label(), List.copyOf(planned), List.copyOf(available));
    }
}
