package io.staffplan.planning.internal.advice;

import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.TaskKey;
import io.staffplan.solve.internal.Instance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes worth trying for one project, read off its critical chain. Each comes with its description. */
final class Ideas {
    private static final int SKILLS_TRIED = 2;
    private static final int ABSENCES_TRIED = 2;
    private static final double LEARNER_SPEED = 0.5;

    private final PlanReading reading;
    private final Instance instance;
    private final String projectId;
    private final List<Integer> chain;
    private final Map<String, Change> found = new LinkedHashMap<>();

    private Ideas(PlanReading reading, String projectId) {
        this.reading = reading;
        this.projectId = projectId;
        instance = reading.instance;
        chain = reading.chainOf(projectId);
    }

    static Map<String, Change> of(PlanReading reading, String projectId, Set<TaskKey> pinnedByPeople) {
        Ideas ideas = new Ideas(reading, projectId);
        ideas.putFirst();
        List<List<Integer>> bySkill = ideas.tasksOfBusiestSkills();
        bySkill.forEach(ideas::addColleague);
        bySkill.stream().limit(1).forEach(ideas::teachSkill);
        ideas.moveAbsences();
        ideas.liftPins(pinnedByPeople);
        ideas.releaseNow();
        ideas.cutLongestTask();
        return ideas.found;
    }

    private void putFirst() {
        double allWeights = Arrays.stream(instance.lateWeight).sum();
        if (instance.projectCount > 1) {
            found.put(
                    "Put this project before all others.",
                    draft -> draft.editProject(
                            projectId,
                            project -> project.toBuilder()
                                    .lateWeight(Math.min(1e6, 10 * Math.max(1, allWeights)))
                                    .build()));
        }
    }

    private List<List<Integer>> tasksOfBusiestSkills() {
        Map<String, List<Integer>> bySkill = new TreeMap<>();
        for (int task : chain) {
            String skill = instance.tasks[task].skill();
            if (skill != null) {
                bySkill.computeIfAbsent(skill, key -> new ArrayList<>()).add(task);
            }
        }
        return bySkill.values().stream()
                .sorted(Comparator.comparingLong(tasks ->
                        -tasks.stream().mapToLong(reading.placement::work).sum()))
                .limit(SKILLS_TRIED)
                .toList();
    }

    private void addColleague(List<Integer> tasks) {
        String skill = skillOf(tasks);
        String id = "new " + skill;
        while (instance.problem.roster().person(id).isPresent()) {
            id += "+";
        }
        Person colleague = Person.builder(id)
                .calendar(reading.personOf(tasks.get(0)).calendar())
                .skills(Map.of(skill, 1.0))
                .build();
        found.put("Add a person with the skill \"" + skill + "\".", Change.addPerson(colleague));
    }

    private void teachSkill(List<Integer> tasks) {
        String skill = skillOf(tasks);
        List<Person> staff = instance.problem.roster().staff();
        int until = reading.placement.end()[chain.get(chain.size() - 1)];
        long[] spare = Stream.of(instance.hours)
                .mapToLong(hours -> hours.workedUntil(until))
                .toArray();
        IntStream.range(0, instance.taskCount)
                .filter(task -> reading.placement.start()[task] < until)
                .forEach(task -> spare[reading.placement.person()[task]] -= reading.placement.work(task));
        IntStream.range(0, staff.size())
                .filter(person -> !staff.get(person).skills().containsKey(skill))
                .boxed()
                .max(Comparator.comparingLong(person -> spare[person]))
                .map(staff::get)
                .ifPresent(learner -> {
                    Map<String, Double> skills = new HashMap<>(learner.skills());
                    skills.put(skill, LEARNER_SPEED);
                    found.put(
                            "Let " + learner.label() + " help with \"" + skill + "\", at half speed.",
                            draft -> draft.editPerson(
                                    learner.id(),
                                    person -> person.toBuilder().skills(skills).build()));
                });
    }

    private void moveAbsences() {
        Map<String, Change> moves = new LinkedHashMap<>();
        for (int task : chain) {
            Person person = reading.personOf(task);
            LocalDate ready = dayOf(reading.holdOf(task).until());
            LocalDate end = dayOf(reading.placement.end()[task]);
            person.absences().stream()
                    .filter(absence -> absence.from().isAfter(dayOf(0)))
                    .filter(absence ->
                            !absence.to().isBefore(ready) && !absence.from().isAfter(end))
                    .forEach(absence -> moves.put(
                            "Move the absence of " + person.label() + " from " + absence.from() + " to " + absence.to()
                                    + " until after the project.",
                            draft -> draft.editPerson(
                                    person.id(),
                                    own -> own.toBuilder()
                                            .absences(own.absences().stream()
                                                    .filter(other -> !other.equals(absence))
                                                    .toList())
                                            .build())));
        }
        moves.entrySet().stream().limit(ABSENCES_TRIED).forEach(move -> found.put(move.getKey(), move.getValue()));
    }

    private void liftPins(Set<TaskKey> pinnedByPeople) {
        List<TaskKey> pinned = chain.stream()
                .filter(task -> instance.tasks[task].progress() == null)
                .map(task -> instance.keys[task])
                .filter(pinnedByPeople::contains)
                .toList();
        if (!pinned.isEmpty()) {
            found.put(
                    "Lift the pins on its critical chain.",
                    draft -> pinned.forEach(key -> Change.pin(key, Pin.NONE).applyTo(draft)));
        }
    }

    private void releaseNow() {
        if (ownTasks().anyMatch(task -> instance.projectRelease[instance.project[task]] > 0)) {
            found.put("Release the project now.", Change.moveDates(projectId, instance.problem.start(), null, null));
        }
    }

    private void cutLongestTask() {
        ownTasks()
                .filter(task -> instance.tasks[task].progress() == null)
                .max(Comparator.comparingInt(reading.placement::work))
                .ifPresent(longest -> found.put(
                        "Cut the work of \"" + instance.tasks[longest].label() + "\" by a quarter.",
                        draft -> draft.editTask(
                                instance.keys[longest],
                                task -> task.toBuilder()
                                        .work(task.work() - task.work() / 4)
                                        .workRange(null)
                                        .build())));
    }

    private Stream<Integer> ownTasks() {
        return chain.stream().filter(task -> instance.keys[task].project().equals(projectId));
    }

    private String skillOf(List<Integer> tasks) {
        return Objects.requireNonNull(instance.tasks[tasks.get(0)].skill());
    }

    private LocalDate dayOf(int minute) {
        return LocalDate.ofInstant(instance.timeline.instant(minute), instance.problem.zone());
    }
}
