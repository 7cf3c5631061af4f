package io.staffplan.planning.internal.advice;

import io.staffplan.format.Durations;
import io.staffplan.model.Person;
import io.staffplan.model.Task;
import io.staffplan.model.internal.Elapsed;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.robust.internal.Placement;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Puts into words what the plan shows about one task. It claims nothing about the search that made the plan. */
final class Reasons {
    private final PlanReading reading;
    private final Instance instance;
    private final Placement placement;
    private final int number;
    private final Task task;
    private final String name;
    private final Predicate<String> visible;

    Reasons(PlanReading reading, int number, Predicate<String> visible) {
        this.reading = reading;
        this.number = number;
        this.visible = visible;
        instance = reading.instance;
        placement = reading.placement;
        task = instance.tasks[number];
        name = reading.personOf(number).label();
    }

    Why why() {
        List<Why.Candidate> candidates = candidates();
        Hold hold = reading.holdOf(number);
        boolean named = hold.task() != Instance.NONE && visible.test(instance.keys[hold.task()].project());
        return new Why(whyThisPerson(candidates), whyThen(hold), named ? instance.keys[hold.task()] : null, candidates);
    }

    private String whyThisPerson(List<Why.Candidate> candidates) {
        OptionalInt mate = Arrays.stream(instance.crews.tasks()[instance.crews.of()[number]])
                .filter(other -> other != number)
                .findFirst();
        if (task.progress() != null) {
            return name + " is already working on it.";
        } else if (task.pin().assignee() != null) {
            return "It stays with " + name + ", because it is pinned or about to start.";
        } else if (mate.isPresent()) {
            return name + " also does " + titleOf(mate.getAsInt()) + ", and both must go to the same person.";
        } else if (candidates.isEmpty()) {
            return name + " is the only one who may do it.";
        }
        Why.Candidate next = candidates.get(0);
        long later = instance.timeline.floor(next.end()) - (long) placement.end()[number];
        if (later == 0) {
            return name + " finishes it as soon as anybody could; " + next.name() + " would end at the same time.";
        }
        return later > 0
                ? name + " finishes it soonest; " + next.name() + ", the next best, would end " + Elapsed.inWords(later)
                        + " later."
                : name + " may do it, though " + next.name() + " has room to finish it " + Elapsed.inWords(-later)
                        + " sooner.";
    }

    private String whyThen(Hold hold) {
        String wait = switch (hold.cause()) {
            case UNDER_WAY -> "It is under way";
            case PIN -> "Its start is pinned";
            case NOTHING -> "It waits for no other task";
            case RELEASE ->
                instance.release[number] > instance.projectRelease[instance.project[number]]
                        ? "It is held up by a timer, a wait or an incident"
                        : "It waits for its project's release";
            case PREDECESSOR -> "It follows " + titleOf(hold.task()) + lagAfter(hold);
            case PERSON -> name + " is busy with " + titleOf(hold.task()) + " before it";
            case POOL ->
                "It needs one of the pool \"" + task.pool() + "\", who is busy with " + titleOf(hold.task())
                        + " before it";
        };
        int start = placement.start()[number];
        int idle = placement.hours(number).workBetween(hold.until(), start);
        if (idle > 0) {
            return wait + ", and starts after a buffer of " + Durations.workInWords(idle) + " of working time.";
        }
        return wait + (start > hold.until() ? ", and starts when " + name + " is next at work." : ".");
    }

    private String lagAfter(Hold hold) {
        int lag = hold.until() - placement.end()[hold.task()];
        return lag == 0 ? "" : " after a wait of " + Elapsed.inWords(lag);
    }

    private String titleOf(int other) {
        String project = instance.keys[other].project();
        String title = "\"" + instance.tasks[other].label() + "\"";
        if (instance.project[other] == instance.project[number]) {
            return title;
        }
        return instance.problem.projects().stream()
                .filter(one -> one.id().equals(project) && visible.test(project))
                .map(one -> title + " of " + one.label())
                .findFirst()
                .orElse("another project");
    }

    private List<Why.Candidate> candidates() {
        Set<Integer> barred = Arrays.stream(
                        instance.crews.rivals()[instance.crews.of()[number]])
                .mapToObj(rival -> placement.person()[instance.crews.tasks()[rival][0]])
                .collect(Collectors.toCollection(HashSet::new));
        barred.add(placement.person()[number]);
        Map<Integer, List<Integer>> held = Arrays.stream(placement.tasksByStart())
                .filter(other -> placement.work(other) > 0)
                .boxed()
                .collect(Collectors.groupingBy(other -> placement.person()[other]));
        List<Why.Candidate> candidates = new ArrayList<>();
        for (int position = 0; position < instance.personCount; position++) {
            Person person = instance.problem.roster().staff().get(position);
            if (!barred.contains(position) && task.allows(person)) {
                int work = task.toBuilder().progress(null).build().minutesFor(person);
                int end = endInFirstGap(position, work, held.getOrDefault(position, List.of()));
                if (end < WorkingTime.NEVER) {
                    candidates.add(
                            new Why.Candidate(person.id(), person.label(), work, instance.timeline.instant(end)));
                }
            }
        }
        candidates.sort(Comparator.comparing(Why.Candidate::end));
        return candidates;
    }

    private int endInFirstGap(int person, int work, List<Integer> theirTasks) {
        int ready = instance.release[number];
        for (Arc arc : instance.predecessors[number]) {
            ready = Math.max(ready, placement.end()[arc.task()] + arc.minLag());
        }
        PriorityQueue<Integer> running = new PriorityQueue<>();
        for (int other : theirTasks) {
            int start = placement.start()[other];
            if (instance.hours[person].endOf(ready, work) <= start) {
                break;
            }
            running.removeIf(end -> end <= start);
            running.add(placement.end()[other]);
            ready = running.size() < instance.capacity[person] ? ready : Math.max(ready, running.element());
        }
        return instance.hours[person].endOf(ready, work);
    }
}
