package io.staffplan.camunda.internal.mapping;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a BPMN process or subprocess in a few lines. Flows are named {@code source-target}. */
public final class Sketch {

    private final String key;
    private final StringBuilder steps = new StringBuilder();
    private final StringBuilder flows = new StringBuilder();

    private Sketch(String key) {
        this.key = key;
    }

    /** A process with the events {@code start} and {@code end}. */
    public static Sketch process(String key) {
        return new Sketch(key).step("startEvent", "start").step("endEvent", "end");
    }

    public static Sketch inLanes(String key, String lanes) {
        return new Sketch(key)
                .step("laneSet", "lanes", lanes)
                .step("startEvent", "start")
                .step("endEvent", "end");
    }

    /** The content of a subprocess, with the events {@code idStart} and {@code idEnd}. */
    public static Sketch inside(String id) {
        return new Sketch(id).step("startEvent", id + "Start").step("endEvent", id + "End");
    }

    /** The extension element for pairs such as {@code work=2d}. */
    public static String staffing(String... pairs) {
        return Stream.of(pairs)
                .map(pair -> pair.split("=", 2))
                .map(pair -> "<camunda:property name=\"staffing.%s\" value=\"%s\"/>".formatted(pair[0], pair[1]))
                .collect(Collectors.joining(
                        "", "<extensionElements><camunda:properties>", "</camunda:properties></extensionElements>"));
    }

    public static String items(boolean sequential, String collection) {
        return "<multiInstanceLoopCharacteristics isSequential='%s' camunda:collection='%s' camunda:elementVariable='item'/>"
                .formatted(sequential, collection);
    }

    public static String timer(String duration) {
        return "<timerEventDefinition><timeDuration>" + duration + "</timeDuration></timerEventDefinition>";
    }

    public static String condition(String expression) {
        return "<conditionExpression>" + expression + "</conditionExpression>";
    }

    /** Any element; attributes may follow the tag. */
    public Sketch step(String tag, String id, String... content) {
        steps.append("<%s id='%s'>%s</%s>".formatted(tag, id, String.join("", content), tag.split(" ", 2)[0]));
        return this;
    }

    public Sketch task(String id, String... properties) {
        return step("userTask", id, staffing(properties));
    }

    /** Tasks of an hour that need the skill {@code dev}. */
    public Sketch tasks(String... ids) {
        Stream.of(ids).forEach(id -> task(id, "work=1h", "skill=dev"));
        return this;
    }

    public Sketch subprocess(Sketch inner, String marker) {
        return step("subProcess", inner.key, marker, inner.content());
    }

    /** Flows along steps that are set apart by spaces. */
    public Sketch path(String ids) {
        List<String> path = List.of(ids.split(" "));
        IntStream.range(1, path.size()).forEach(at -> flow(path.get(at - 1), path.get(at)));
        return this;
    }

    public Sketch flow(String source, String target, String... content) {
        flows.append("<sequenceFlow id='%1$s-%2$s' sourceRef='%1$s' targetRef='%2$s'>%3$s</sequenceFlow>"
                .formatted(source, target, String.join("", content)));
        return this;
    }

    /** Raw XML that has to come last, such as an association. */
    public Sketch artifact(String xml) {
        flows.append(xml);
        return this;
    }

    public String key() {
        return key;
    }

    public String content() {
        return steps.toString() + flows;
    }

    public byte[] xml() {
        return """
                <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
                    xmlns:camunda="http://camunda.org/schema/1.0/bpmn" targetNamespace="test">
                  <message id="ping" name="ping"/><message id="late" name="staffingLate"/>
                  <process id="%s" isExecutable="true">%s</process>
                </definitions>""".formatted(key, content()).getBytes(StandardCharsets.UTF_8);
    }
}
