package io.staffplan.app.cli;

import io.staffplan.camunda.internal.mapping.MappingSettings;
import io.staffplan.camunda.internal.mapping.UndeployedModels;
import io.staffplan.camunda.internal.mapping.bpmn.BpmnFile;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.expression.PlainValues;
import io.staffplan.format.Durations;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Roster;
import io.staffplan.model.internal.Faults;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a modeller what planning makes of a model, before it is deployed. */
@Command(name = "explain", description = "Shows the tasks, people, order and assumptions that a model maps to.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A BPMN file.")
    private String modelFile;

    @Parameters(index = "1..*", paramLabel = "CALLED", description = "BPMN files with the processes that it calls.")
    private List<String> calledFiles = new ArrayList<>();

    @Option(names = "--var", paramLabel = "NAME=VALUE", description = "A process variable, as JSON or plain text.")
    private Map<String, String> variables = new LinkedHashMap<>();

    @Option(names = "--roster", paramLabel = "FILE", description = "Roster JSON, to see who could do each task.")
    private @Nullable String rosterFile;

    @Option(
            names = "--default-work",
            paramLabel = "WORK",
            defaultValue = "4h",
            description = "For tasks without an estimate (default: ${DEFAULT-VALUE}).")
    private String defaultWork;

    @Override
    public Integer call() {
        Faults faults = new Faults();
        int work = Values.read("--default-work", defaultWork, Durations::work, faults)
                .orElse(0);
        List<ProcessModel> own = read(modelFile, faults);
        List<ProcessModel> all = new ArrayList<>(own);
        calledFiles.forEach(file -> all.addAll(read(file, faults)));
        faults.throwIfAny("The model");

        Roster roster = rosterFile == null ? null : RosterJson.read(ProblemArguments.bytesOf(rosterFile));
        MappingSettings settings = new MappingSettings(Set.of(), work, Duration.ZERO, false, ZoneId.systemDefault());
        Instant now = Instant.now();
        UndeployedModels models = new UndeployedModels(all, roster, settings, now);
        Map<String, Object> values = new HashMap<>();
        variables.forEach((name, text) -> values.put(name, PlainValues.ofJsonOrText(text)));
        PrintWriter out = command.commandLine().getOut();
        // A collaboration draws its partners as processes too, but only the executable ones are deployed.
        boolean anyExecutable = own.stream().anyMatch(ProcessModel::isExecutable);
        for (ProcessModel model : own) {
            if (model.isExecutable() || !anyExecutable) {
                new Explanation(models.map(model, values), roster, now, out).print();
            }
        }
        return ExitCode.DONE;
    }

    private static List<ProcessModel> read(String file, Faults faults) {
        try {
            BpmnFile bpmn = BpmnFile.read(file, ProblemArguments.bytesOf(file));
            faults.addAll(bpmn.faults());
            return bpmn.processes();
        } catch (BadInputException unreadable) {
            unreadable.faults().forEach(fault -> faults.add(fault.name(), file, fault.reason(), fault.fix()));
            return List.of();
        }
    }
}
