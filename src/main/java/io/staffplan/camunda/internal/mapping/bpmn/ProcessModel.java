package io.staffplan.camunda.internal.mapping.bpmn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One process of a BPMN file. Immutable. */
public final class ProcessModel {

    /** What a process says about itself, apart from its steps and flows. */
    record Header(String key, String name, boolean executable, boolean asksForPlanning, boolean listensForLate) {}

    private final Header header;
    private final List<Step> steps;
    private final Map<String, Step> byId = new HashMap<>();
    private final Map<String, Step> starts;
    private final FlowGraph graph;
    private final List<Step> bonded;

    ProcessModel(Header header, List<Step> steps, List<Flow> flows, Map<String, Step> starts) {
        this.header = header;
        this.steps = List.copyOf(steps);
        this.starts = Map.copyOf(starts);
        steps.forEach(step -> byId.put(step.id(), step));
        graph = new FlowGraph(this.steps, flows);
        bonded = steps.stream()
                .filter(step -> step.property(StaffingProperty.SAME_AS) != null
                        || step.property(StaffingProperty.NOT_SAME_AS) != null)
                .toList();
    }

    public String key() {
        return header.key();
    }

    public String name() {
        return header.name();
    }

    public boolean isExecutable() {
        return header.executable();
    }

    /** Whether it has a {@code staffing.*} property or calls one of the delegates. */
    public boolean asksForPlanning() {
        return header.asksForPlanning();
    }

    public boolean listensForLate() {
        return header.listensForLate();
    }

    /** All steps, those within subprocesses too. */
    public List<Step> steps() {
        return steps;
    }

    /** The tasks that have a {@code sameAs} or {@code notSameAs} rule. */
    public List<Step> bonded() {
        return bonded;
    }

    public Optional<Step> step(@Nullable String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public FlowGraph graph() {
        return graph;
    }

    /** Where a subprocess starts; the process itself for null. */
    public Optional<Step> startOf(@Nullable Step subprocess) {
        return Optional.ofNullable(starts.get(subprocess == null ? "" : subprocess.id()));
    }

    /** The subprocesses around a step, outermost first, and then the step. */
    public List<Step> pathTo(Step step) {
        List<Step> path = step(step.parent()).map(this::pathTo).orElseGet(List::of);
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
