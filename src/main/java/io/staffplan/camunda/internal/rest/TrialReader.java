package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Project;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.advice.Change;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the changes of a what-if request. A project or process that the caller may not read counts as unknown. */
final class TrialReader {
    private final Call call;
    private final Set<String> readable;
    private final List<String> newProjects = new ArrayList<>();

    TrialReader(Call call, Set<String> readable) {
        this.call = call;
        this.readable = readable;
    }

    List<Change> read(JsonNode body) {
        return Fields.read("The trial", body, fields -> {
            List<Change> changes = new ArrayList<>(newStaff(fields, body.path("addStaff")));
            changes.addAll(fields.values("removeStaff", Change::losePerson));
            changes.addAll(fields.objects(
                    "absences",
                    "absence",
                    absence -> Change.addAbsence(
                            RequestFields.required(absence, "person"), RequestFields.absence(absence))));
            changes.addAll(fields.objects("dates", "dates", this::dates));
            changes.addAll(fields.objects("pins", "pin", this::pin));
            fields.objects("addProjects", "new project", this::newProject)
                    .forEach(project -> project.ifPresent(changes::add));
            return changes;
        });
    }

    /** Whether the answer may show a project: a readable one, or one that this trial adds. */
    boolean shows(String project) {
        return readable.contains(project) || newProjects.contains(project);
    }

    /** The fields check that it is a list of objects, and the roster's reader checks what those hold. */
    private static List<Change> newStaff(Fields fields, JsonNode staff) {
        fields.objects("addStaff", "person", person -> {
            person.allowOthers();
            return person;
        });
        List<Change> changes = new ArrayList<>();
        for (JsonNode person : staff) {
            try {
                changes.add(Change.addPerson(RosterJson.readPerson(person)));
            } catch (BadInputException refused) {
                fields.faults().addAll(refused.faults());
            }
        }
        return changes;
    }

    private Change dates(Fields fields) {
        return Change.moveDates(
                project(fields),
                RequestFields.start(fields, "release", call.zone()),
                RequestFields.end(fields, "due", call.zone()),
                RequestFields.end(fields, "deadline", call.zone()));
    }

    private Change pin(Fields fields) {
        TaskKey key = new TaskKey(project(fields), RequestFields.required(fields, "task"));
        return Change.pin(key, RequestFields.pin(fields, call.zone()));
    }

    private String project(Fields fields) {
        String id = RequestFields.required(fields, "project");
        if (fields.has("project") && !readable.contains(id)) {
            fields.fault("project", id, "is not in the plan", "Use the id of a planned process instance.");
        }
        return id;
    }

    private Optional<Change> newProject(Fields fields) {
        String key = RequestFields.required(fields, "processDefinitionKey");
        Optional<String> name = fields.text("name");
        Instant release = RequestFields.start(fields, "release", call.zone());
        Instant due = RequestFields.end(fields, "due", call.zone());
        double lateWeight = fields.number("lateWeight").orElse(1.0);
        Set<String> processes = call.caller().readableProcesses();
        if (!processes.contains(key)) {
            fields.faults().unknown("processDefinitionKey", key, "process", processes);
            return Optional.empty();
        }
        String id = "trial-" + (newProjects.size() + 1);
        newProjects.add(id);
        Project project = call.portfolio().projectOf(key, id, Map.of());
        return Optional.of(Change.addProject(project.toBuilder()
                .name(name.orElse(project.label()))
                .release(release)
                .due(due)
                .lateWeight(lateWeight)
                .build()));
    }
}
