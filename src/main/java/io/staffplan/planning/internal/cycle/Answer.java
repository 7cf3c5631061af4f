package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Plan;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.Settings.Policy;
import io.staffplan.robust.CarryOver;
import java.util.Optional;
import java.util.function.Supplier;

/** The smallest response to a change that keeps the plan good. */
record Answer(Response response, Plan plan) {

    static Answer to(Look look, LiveSolver solver, Settings settings) {
        LivePlan previous = look.previous();
        Plan known = previous == null ? null : previous.plan();
        if (known == null || look.changes().admits()) {
            return new Answer(
                    Response.ADMITTED, solver.solved(known, settings.solving().admitTime()));
        }
        Supplier<Answer> replanned = () -> new Answer(
                Response.REPLANNED, solver.solved(known, settings.solving().replanTime()));
        Optional<CarryOver> shifted =
                settings.policy() == Policy.FROM_SCRATCH ? Optional.empty() : solver.shifted(known);
        if (shifted.isEmpty()) {
            return replanned.get();
        }
        boolean moved = shifted.get().kind() == CarryOver.Kind.REPAIRED;
        Answer small = new Answer(
                moved ? Response.REPAIRED : Response.ABSORBED, shifted.get().plan());
        if (look.changes().frees() || (moved && isWorse(small.plan(), known))) {
            Plan pulledForward = solver.retimed(small.plan(), known);
            if (solver.isWorthIt(pulledForward, small.plan())) {
                small = new Answer(Response.REPAIRED, pulledForward);
            }
        }
        boolean needsSolver =
                !look.deserted().isEmpty() || ((moved || look.changes().frees()) && isWorse(small.plan(), known));
        if (look.asksForReplan() || (needsSolver && settings.policy() == Policy.BALANCED)) {
            Answer large = replanned.get();
            if (solver.isWorthIt(large.plan(), small.plan())) {
                return large;
            }
        }
        return look.asksForReplan() ? new Answer(Response.REPLANNED, small.plan()) : small;
    }

    private static boolean isWorse(Plan plan, Plan known) {
        return plan.objective() > known.objective() || LiveSolver.excessOf(plan) > LiveSolver.excessOf(known);
    }
}
