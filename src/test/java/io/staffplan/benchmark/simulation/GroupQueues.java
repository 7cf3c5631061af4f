package io.staffplan.benchmark.simulation;

import io.staffplan.model.Person;
import io.staffplan.model.TaskKey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.camunda.bpm.engine.TaskService;

/**
 * Camunda without the plugin: first come, first served from the queue of each skill. Where several people are idle, the
 * fastest claims the task.
 */
final class GroupQueues implements Dispatch {
    private final TaskService tasks;
    private final Map<TaskKey, String> claimedBy = new HashMap<>();

    GroupQueues(TaskService tasks) {
        this.tasks = tasks;
    }

    @Override
    public Map<Person, Job> choose(List<Person> idle, List<Job> waiting, int now) {
        Map<Person, Job> chosen = new LinkedHashMap<>();
        for (Job job : waiting) {
            idle.stream()
                    .filter(person -> !chosen.containsKey(person) && mayClaim(person, job))
                    .max(Comparator.comparingDouble(job::speedOf))
                    .ifPresent(person -> {
                        tasks.claim(job.taskId, person.id());
                        job.assignee = person.id();
                        claimedBy.put(job.key, person.id());
                        chosen.put(person, job);
                    });
        }
        return chosen;
    }

    private boolean mayClaim(Person person, Job job) {
        Predicate<String> didIt = other -> person.id().equals(claimedBy.get(new TaskKey(job.key.project(), other)));
        return job.task.allows(person)
                && job.task.sameAs().stream().allMatch(didIt)
                && job.task.notSameAs().stream().noneMatch(didIt);
    }
}
