package io.staffplan.app.cli;

import io.staffplan.format.internal.export.Wording;
import io.staffplan.model.Objective;
import io.staffplan.solve.Improvement;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows the time and the best score while a solver runs, and is then wiped. */
final class ProgressLine implements Consumer<Improvement>, AutoCloseable {
    private static final long REDRAW_MILLIS = 200;

    private final PrintWriter terminal;
    private final Objective objective;
    private final long started = System.nanoTime();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private volatile @Nullable Improvement best;
    private int width;

    ProgressLine(PrintWriter terminal, Objective objective) {
        this.terminal = terminal;
        this.objective = objective;
    }

    /** From Java 22 on a redirected program may have a console too, and it has a method that tells. */
    static boolean isOnTerminal() {
        try {
            return Optional.ofNullable(System.console()).isPresent()
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(System.console()));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing stops the clock, and with it the task.
    void show() {
        clock.scheduleWithFixedDelay(this::redraw, REDRAW_MILLIS, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void accept(Improvement improvement) {
        best = improvement;
    }

    @Override
    public synchronized void close() {
        clock.shutdown();
        if (width > 0) {
            draw("");
        }
    }

    synchronized void redraw() {
        Improvement now = best;
        String state = now == null
                ? "no plan yet"
                : objective.id() + " " + Wording.score(now.objective()) + ", lower bound "
                        + Wording.score(now.lowerBound());
        if (!clock.isShutdown()) {
            draw(PlanReport.seconds(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started)) + "  " + state
                    + "  (Ctrl-C stops)");
        }
    }

    private void draw(String line) {
        width = Math.max(width, line.length());
        terminal.print(line + " ".repeat(width - line.length()) + "\r");
        terminal.flush();
    }
}
