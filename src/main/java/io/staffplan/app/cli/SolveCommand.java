package io.staffplan.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.ProblemFile;
import io.staffplan.format.internal.export.GanttSvg;
import io.staffplan.format.internal.export.PlanCsv;
import io.staffplan.format.internal.export.Wording;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.robust.BufferMethod;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.robust.TradeOff;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plans a problem file. */
@Command(name = "solve", description = "Plans a problem file. Ctrl-C prints the best plan so far.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class SolveCommand implements Callable<Integer> {
    /** What checking, measuring and printing one task takes after the search, before the JVM has warmed to it. */
    private static final Duration FINISH_A_TASK = Duration.ofNanos(25_000);

    /** How many times longer that is with the trade-off curve. */
    private static final int CURVE_EFFORT = 8;

    @Spec
    private CommandSpec command;

    @Mixin
    private ProblemArguments problemArguments;

    @Mixin
    private SearchArguments searchArguments;

    @Option(
            names = "--slack",
            paramLabel = "SHARE",
            description = "How much longer the plan may get, to buy buffers, such as 10%%. Default: 0.")
    private String slack = "0";

    @Mixin
    private DelayArgument delay;

    @Option(names = "--buffer-method", paramLabel = "NAME", description = "balanced or three-step. Default: balanced.")
    private String bufferMethod = BufferMethod.BALANCED.id();

    @Option(names = "--trade-off", description = "Also shows the robustness that each slack would buy.")
    private boolean tradeOff;

    @Option(names = "--json", description = "Prints the plan as JSON, and nothing else.")
    private boolean json;

    @Option(names = "--gantt", paramLabel = "FILE", description = "Writes a Gantt chart as SVG.")
    private @Nullable Path gantt;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes the plan as CSV.")
    private @Nullable Path csv;

    @Override
    public Integer call() {
        long started = System.nanoTime();
        Faults faults = new Faults();
        Solver solver = searchArguments.solver(faults);
        SolveOptions limits = searchArguments.options(faults);
        BufferOptions buffers = bufferOptions(faults);
        checkTarget("--gantt", gantt, faults);
        checkTarget("--csv", csv, faults);
        ProblemFile file = problemArguments.read(faults);
        Problem problem = file.problem();
        try (Interruption interruption = new Interruption()) {
            SolveOptions.Builder search = limits.toBuilder().cancelWhen(interruption::isRequested);
            limits.timeLimit().ifPresent(limit -> search.timeLimit(timeToSearch(limit, started, problem)));
            Plan plan = solve(solver, problem, search, buffers);
            print(file, plan, tradeOff ? Buffers.tradeOff(problem, plan, buffers) : List.of());
            if (!plan.status().hasPlan()) {
                return ExitCode.NO_PLAN;
            }
            write(gantt, () -> GanttSvg.draw(file, plan));
            write(csv, () -> PlanCsv.write(problem, plan));
            return ExitCode.DONE;
        }
    }

    private BufferOptions bufferOptions(Faults faults) {
        BufferOptions options = delay.options(
                Values.read("--slack", slack, Values::share, faults).orElse(0.0), faults);
        return Values.read(
                        "--buffer-method",
                        bufferMethod,
                        name -> Values.oneOf(name, BufferMethod.values(), BufferMethod::id),
                        faults)
                .map(options::withMethod)
                .orElse(options);
    }

    /** The limit covers reading and printing too, though they never take more than half of it from the search. */
    private Duration timeToSearch(Duration limit, long started, Problem problem) {
        Duration finish = FINISH_A_TASK.multipliedBy((long) problem.taskCount() * (tradeOff ? CURVE_EFFORT : 1));
        Duration left = limit.minusNanos(System.nanoTime() - started).minus(finish);
        return Collections.max(List.of(left, limit.dividedBy(2)));
    }

    private Plan solve(Solver solver, Problem problem, SolveOptions.Builder search, BufferOptions buffers) {
        try (ProgressLine progress = new ProgressLine(command.commandLine().getErr(), problem.objective())) {
            if (ProgressLine.isOnTerminal()) {
                search.listener(progress);
                progress.show();
            }
            return Buffers.solve(solver, problem, search.build(), buffers);
        }
    }

    private void print(ProblemFile file, Plan plan, List<TradeOff> curve) {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        if (json) {
            ObjectNode tree = file.toTree(plan);
            Json.putTrees(tree, "tradeOff", curve, SolveCommand::toTree);
            out.print(Json.pretty(tree));
        }
        if (!plan.status().hasPlan()) {
            new PlanReport(Wording.of(file), json ? err : out).printWhyNoPlan(plan);
        } else if (!json) {
            new PlanReport(Wording.of(file), out).print(plan, curve);
        }
        out.flush();
        err.flush();
    }

    private static JsonNode toTree(TradeOff point) {
        return Json.object()
                .put("slack", point.slack())
                .put("length", point.length())
                .<ObjectNode>set("objective", Json.number(point.objective()))
                .put("robustness", point.robustness());
    }

    /** Before the search, so that no search is wasted on a typing mistake. */
    private void checkTarget(String flag, @Nullable Path target, Faults faults) {
        if (target == null) {
            return;
        }
        Path folder = target.toAbsolutePath().getParent();
        if (Files.isDirectory(target) || folder == null || !Files.isDirectory(folder)) {
            faults.add(flag, target, "cannot be written", "Name a file in a folder that exists.");
        } else if (problemArguments.isFile(target)) {
            faults.add(flag, target, "is the problem file", "Name another file.");
        }
    }

    private static void write(@Nullable Path target, Supplier<String> content) {
        try {
            if (target != null) {
                Files.writeString(target, content.get());
            }
        } catch (IOException e) {
            throw Text.refusal("The file " + target, "cannot be written", "Check its permissions and the free space.");
        }
    }
}
