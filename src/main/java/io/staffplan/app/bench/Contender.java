package io.staffplan.app.bench;

import io.staffplan.format.ShopOptions;
import io.staffplan.format.internal.shop.ShopProblem;
import io.staffplan.model.BadInputException;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import io.staffplan.solve.Solvers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solver with its parameters and limits.
 *
 * @param spec as the user wrote it, such as {@code tabu:list=static,criterion=move}
 */
record Contender(String spec, Solver solver, SolveOptions options) {
    /** Tries the solver on one task, which finds bad parameters, and loads its libraries before anything is timed. */
    static Optional<Contender> of(String spec, SolveOptions limits, Faults faults) {
        String[] nameAndRest = spec.split(":", 2);
        Map<String, String> parameters = new HashMap<>();
        for (String pair : nameAndRest.length == 1 ? new String[0] : nameAndRest[1].split(",", -1)) {
            String[] nameAndValue = pair.split("=", 2);
            if (nameAndValue.length == 1) {
                faults.add("--solver", spec, "has a parameter without a value", "Write SOLVER:NAME=VALUE,NAME=VALUE.");
                return Optional.empty();
            }
            parameters.put(nameAndValue[0], nameAndValue[1]);
        }
        try {
            Solver solver = Solvers.named(nameAndRest[0]);
            solver.solve(
                    ShopProblem.of(List.of(List.of(ShopProblem.Operation.on(0, 1))), ShopOptions.NONE),
                    SolveOptions.builder().iterations(1).parameters(parameters).build());
            return Optional.of(new Contender(
                    spec, solver, limits.toBuilder().parameters(parameters).build()));
        } catch (BadInputException refusal) {
            faults.addAll(refusal.faults());
            return Optional.empty();
        }
    }

    String limit() {
        return (options.timeLimit()
                                .map(limit -> Results.seconds((double) limit.toMillis()) + " s")
                                .orElse("")
                        + (options.iterations().isPresent()
                                ? " " + options.iterations().getAsLong() + " it."
                                : ""))
                .strip();
    }
}
