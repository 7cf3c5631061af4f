package io.staffplan.model.internal;

import io.staffplan.model.ParkedTask;
import io.staffplan.model.Person;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.WorkCalendar;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who may do what, once skills, pins, {@code sameAs} and {@code notSameAs} are taken together; and what nobody can do.
 * People are positions in the roster.
 */
public final class Staffing {
    /** What decides who is allowed a task. Many tasks share it, and then share the list of people. */
    private record Need(@Nullable String skill, List<String> candidates, Set<String> workBy, List<String> notBy) {}

    private final List<Person> staff;
    private final Timeline timeline;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<Need, int[]> allowed = new HashMap<>();
    private final boolean[] mayRunOut;
    private final boolean anyMayRunOut;
    private final List<ProjectStaffing> projects = new ArrayList<>();

    private Staffing(Problem problem, Timeline timeline) {
        this.timeline = timeline;
        staff = problem.roster().staff();
        mayRunOut = new boolean[staff.size()];
        Set<String> idle = problem.roster().calendars().stream()
                .filter(calendar -> calendar.week().values().stream().allMatch(List::isEmpty))
                .map(WorkCalendar::id)
                .collect(Collectors.toCollection(HashSet::new));
        LocalDate farOff = LocalDate.ofInstant(problem.start(), ZoneOffset.UTC).plusYears(10);
        for (int at = 0; at < staff.size(); at++) {
            Person person = staff.get(at);
            LocalDate joins = person.joins();
            positions.put(person.id(), at);
            mayRunOut[at] = person.leaves() != null
                    || (joins != null && joins.isAfter(farOff))
                    || idle.contains(person.calendar())
                    || person.calendarChanges().stream().anyMatch(change -> idle.contains(change.calendar()))
                    || person.absences().stream()
                            .anyMatch(absence -> absence.to().isAfter(farOff));
        }
        anyMayRunOut = IntStream.range(0, staff.size()).anyMatch(at -> mayRunOut[at]);
    }

    public static Staffing of(Problem problem, Timeline timeline) {
        Staffing staffing = new Staffing(problem, timeline);
        for (Project project : problem.projects()) {
            staffing.projects.add(new ProjectStaffing(project, task -> staffing.peopleFor(project, task)));
        }
        return staffing;
    }

    /** One entry for each project of the problem, in its order. */
    public List<ProjectStaffing> projects() {
        return Collections.unmodifiableList(projects);
    }

    public List<ParkedTask> parked() {
        return projects.stream().flatMap(project -> project.parked().stream()).toList();
    }

    /** Whether a person's working time may come to an end, as when they leave. */
    public boolean mayRunOut(int person) {
        return mayRunOut[person];
    }

    private int[] peopleFor(Project project, Task task) {
        String pinned = task.pin().assignee();
        int[] people = pinned != null
                ? new int[] {Objects.requireNonNull(positions.get(pinned))}
                : allowed.computeIfAbsent(
                        new Need(task.skill(), task.candidates(), task.workBy().keySet(), task.notBy()),
                        need -> IntStream.range(0, staff.size())
                                .filter(at -> task.allows(staff.get(at)))
                                .toArray());
        if (!anyMayRunOut) {
            return people;
        }
        int[] inTime = Arrays.stream(people)
                .filter(at -> !mayRunOut[at] || hasTime(staff.get(at), project, task))
                .toArray();
        return inTime.length == people.length ? people : inTime;
    }

    private boolean hasTime(Person person, Project project, Task task) {
        int ready = Math.max(
                timeline.notBefore(project.release()),
                Math.max(
                        timeline.notBefore(task.notBefore()),
                        timeline.notBefore(task.pin().start())));
        return timeline.workingTime(person).endOf(ready, task.minutesFor(person)) < WorkingTime.NEVER;
    }
}
