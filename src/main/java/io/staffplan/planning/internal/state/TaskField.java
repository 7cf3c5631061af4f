package io.staffplan.planning.internal.state;

/** A field of an open task that either the model or the plan may set. */
public enum TaskField {
    ASSIGNEE,
    DUE_DATE,
    FOLLOW_UP_DATE,
    PRIORITY
}
