package io.staffplan.model.internal;

import io.staffplan.model.Link;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Groups one project's tasks into crews, and parks the tasks that nobody can do. Tasks join in the order of work, so
 * where rules contradict each other it is the later task that is parked, and a rule on a pinned task that gives way.
 */
public final class ProjectStaffing {
    private record Bond(Task other, boolean together) {}

    private final Project project;
    private final List<Task> planned = new ArrayList<>();
    private final Map<String, ParkedTask> parked = new LinkedHashMap<>();
    private final Map<String, Crew> crews = new HashMap<>();
    private final Map<String, List<Bond>> bonds = new HashMap<>();

    ProjectStaffing(Project project, Function<Task, int[]> peopleFor) {
        this.project = project;
        TaskGraph graph = TaskGraph.of(project);
        for (Task task : project.tasks()) {
            task.sameAs().forEach(other -> bind(task, project.tasks().get(graph.positionOf(other)), true));
            task.notSameAs().forEach(other -> bind(task, project.tasks().get(graph.positionOf(other)), false));
        }
        graph.inOrder().forEach(task -> admit(task, peopleFor));
    }

    /** The tasks that are not parked, each after its predecessors. */
    public List<Task> planned() {
        return Collections.unmodifiableList(planned);
    }

    public List<ParkedTask> parked() {
        return List.copyOf(parked.values());
    }

    public Crew crewOf(Task plannedTask) {
        return Objects.requireNonNull(crews.get(plannedTask.id()));
    }

    private void bind(Task one, Task other, boolean together) {
        bonds.computeIfAbsent(one.id(), id -> new ArrayList<>()).add(new Bond(other, together));
        bonds.computeIfAbsent(other.id(), id -> new ArrayList<>()).add(new Bond(one, together));
    }

    private void admit(Task task, Function<Task, int[]> peopleFor) {
        for (Link link : task.after()) {
            ParkedTask before = parked.get(link.task());
            if (before != null) {
                String reason =
                        "\"" + task.label() + "\" follows " + before.cause().task() + ", which nobody can do.";
                parked.put(task.id(), new ParkedTask(project.keyOf(task), before.cause(), reason, before.fix()));
                return;
            }
        }
        int[] people = peopleFor.apply(task);
        List<Bond> own = new ArrayList<>(bonds.getOrDefault(task.id(), List.of()));
        own.removeIf(bond -> !crews.containsKey(bond.other().id()));
        if (people.length == 0) {
            parkUnstaffed(task);
        } else if (own.isEmpty()) {
            Crew alone = new Crew(task, people);
            alone.witness = people[0];
            crews.put(task.id(), alone);
            planned.add(task);
        } else if (join(task, people, own) || joinDespitePins(task, people, own)) {
            planned.add(task);
        } else {
            park(
                    task,
                    "Nobody who can do \"" + task.label() + "\" also meets its sameAs and notSameAs rules.",
                    "Give another person the skill, or drop one of those rules.");
        }
    }

    /** Keeps the rules between unpinned tasks, and as many of the others as fit in turn. */
    private boolean joinDespitePins(Task task, int[] people, List<Bond> own) {
        Predicate<Bond> givesWay =
                bond -> task.pin().assignee() != null || bond.other().pin().assignee() != null;
        List<Bond> kept = new ArrayList<>(own.stream().filter(givesWay.negate()).toList());
        for (Bond bond : own.stream().filter(givesWay).toList()) {
            kept.add(bond);
            if (CrewColouring.colour(merged(task, people, kept), mates(kept)).isEmpty()) {
                kept.remove(kept.size() - 1);
            }
        }
        return join(task, people, kept);
    }

    private boolean join(Task task, int[] people, List<Bond> own) {
        Crew crew = merged(task, people, own);
        Set<Crew> mates = mates(own);
        Map<Crew, Integer> choice = CrewColouring.colour(crew, mates);
        if (choice.isEmpty()) {
            return false;
        }
        choice.forEach((coloured, person) -> coloured.witness = person);
        for (Crew rival : crew.rivals) {
            rival.rivals.removeAll(mates);
            rival.rivals.add(crew);
        }
        crew.tasks.forEach(member -> crews.put(member.id(), crew));
        return true;
    }

    /** The crew that the task would form with its mates. No other crew knows of it yet. */
    private Crew merged(Task task, int[] people, List<Bond> own) {
        Crew crew = new Crew(task, people);
        for (Crew mate : mates(own)) {
            crew.people = crew.peopleAlsoIn(mate);
            crew.tasks.addAll(mate.tasks);
            crew.rivals.addAll(mate.rivals);
        }
        own.stream().filter(bond -> !bond.together()).forEach(bond -> crew.rivals.add(crewOf(bond.other())));
        return crew;
    }

    private Set<Crew> mates(List<Bond> own) {
        return own.stream()
                .filter(Bond::together)
                .map(bond -> crewOf(bond.other()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void parkUnstaffed(Task task) {
        String name = "\"" + task.label() + "\"";
        if (task.pin().assignee() != null) {
            park(
                    task,
                    name + " is pinned to " + task.pin().assignee() + ", who has too little working time left.",
                    "Give the task to somebody else.");
        } else if (task.skill() != null) {
            park(
                    task,
                    "Nobody who is available for " + name + " has the skill \"" + task.skill() + "\".",
                    "Give somebody that skill in the roster, or assign the task by hand.");
        } else {
            park(
                    task,
                    "Nobody who may do " + name + " is available.",
                    "Add such a person to the roster, or assign the task by hand.");
        }
    }

    private void park(Task task, String reason, String fix) {
        parked.put(task.id(), new ParkedTask(project.keyOf(task), project.keyOf(task), reason, fix));
    }
}
