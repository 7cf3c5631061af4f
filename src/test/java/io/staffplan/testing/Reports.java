package io.staffplan.testing;

/** A small model for tests over REST: somebody writes a report, and somebody checks it. */
public final class Reports {
    public static final String KEY = "report";

    private Reports() {}

    public static String model(String workOfWriting) {
        return """
                <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
                    xmlns:camunda="http://camunda.org/schema/1.0/bpmn" targetNamespace="test">
                  <process id="report" isExecutable="true">
                    <startEvent id="start"/>
                    <sequenceFlow id="toWrite" sourceRef="start" targetRef="write"/>
                    %s
                    <sequenceFlow id="toCheck" sourceRef="write" targetRef="check"/>
                    %s
                  </process>
                </definitions>
                """.formatted(task("write", workOfWriting, "writing"), task("check", "1h", "checking"));
    }

    private static String task(String id, String work, String skill) {
        return """
                <userTask id="%s"><extensionElements><camunda:properties>
                  <camunda:property name="staffing.work" value="%s"/>
                  <camunda:property name="staffing.skill" value="%s"/>
                </camunda:properties></extensionElements></userTask>
                """.formatted(id, work, skill);
    }
}
