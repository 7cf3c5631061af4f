package io.staffplan.camunda.internal.mapping.bpmn;

/** The kinds of step that planning tells apart. */
public enum StepKind {
    START,
    USER_TASK,
    SUBPROCESS,
    CALL,
    EXCLUSIVE_GATEWAY,
    EVENT_GATEWAY,
    INCLUSIVE_GATEWAY,
    PARALLEL_GATEWAY,
    TIMER,
    /** Waits for a message, a signal or a condition. */
    RECEIVE,
    OTHER;

    /** Whether tokens wait here for each other. */
    public boolean joins() {
        return this == PARALLEL_GATEWAY || this == INCLUSIVE_GATEWAY;
    }

    /** Whether people may work within it. */
    public boolean holdsWork() {
        return this == USER_TASK || this == SUBPROCESS || this == CALL;
    }

    public boolean takesOneFlow() {
        return this == EXCLUSIVE_GATEWAY || this == EVENT_GATEWAY;
    }
}
