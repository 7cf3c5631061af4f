package io.staffplan.app.cli;

import io.staffplan.format.PlanJson;
import io.staffplan.format.ProblemFile;
import io.staffplan.format.internal.export.Wording;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a plan, whichever program wrote it. */
@Command(name = "check", description = "Says whether a plan is valid, and what it scores.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ProblemArguments problemArguments;

    @Parameters(index = "1", paramLabel = "PLAN", description = "Plan JSON; - for standard input.")
    private String planFile;

    @Mixin
    private DelayArgument delay;

    @Override
    public Integer call() {
        Faults faults = new Faults();
        BufferOptions buffers = delay.options(0, faults);
        ProblemFile file = problemArguments.read(faults);
        Problem problem = file.problem();
        Plan plan = scored(problem, PlanJson.read(ProblemArguments.bytesOf(planFile), problem));
        PlanCheck.Verdict verdict = PlanCheck.check(problem, plan);
        PrintWriter out = command.commandLine().getOut();
        if (!verdict.isValid()) {
            verdict.errors().forEach(error -> out.println("invalid: " + Wording.printable(error)));
            return ExitCode.NO_PLAN;
        }
        String robustness = delay.isGiven()
                ? ", robustness "
                        + Wording.percent(
                                Buffers.measure(problem, plan, buffers).robustness())
                : "";
        out.println("valid: " + problem.objective().id() + " " + Wording.score(verdict.objective()) + robustness);
        new PlanReport(Wording.of(file), out).printTrouble(plan);
        return ExitCode.DONE;
    }

    /** A plan that claims no score is given the score of its rows. */
    private static Plan scored(Problem problem, Plan plan) {
        if (!Double.isNaN(plan.objective())) {
            return plan;
        }
        double score = PlanCheck.check(problem, plan).objective();
        return new Plan(plan.status(), score, plan.lowerBound(), 0, 0, plan.tasks(), plan.parked(), plan.violations());
    }
}
