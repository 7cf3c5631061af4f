package io.staffplan.app.cli;

/** What a command tells its caller. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int BAD_INPUT = 2;

    /** There is no plan, or the plan is invalid. */
    public static final int NO_PLAN = 3;

    private ExitCode() {}
}
