package io.staffplan.app.cli;

import io.staffplan.format.ProblemFile;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Plan;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plans a problem file. */
@Command(name = "solve", description = "Plans a problem file.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ProblemArguments problemArguments;

    @Mixin
    private SearchArguments searchArguments;

    @Option(names = "--json", description = "Prints the plan as JSON, and nothing else.")
    private boolean json;

    @Override
    public Integer call() {
        Faults faults = new Faults();
        Solver solver = searchArguments.solver(faults);
        SolveOptions options = searchArguments.options(faults);
        ProblemFile file = problemArguments.read(faults);
        Plan plan = solver.solve(file.problem(), options);
        String summary = plan.status().id() + ": " + Values.plain(plan.objective()) + "\n";
        command.commandLine().getOut().print(json ? file.planJson(plan) : summary);
        return plan.status().hasPlan() ? ExitCode.DONE : ExitCode.NO_PLAN;
    }
}
