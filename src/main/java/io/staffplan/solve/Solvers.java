package io.staffplan.solve;

import io.staffplan.model.BadInputException;
import io.staffplan.model.PublicApi;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.MethodSolver;
import io.staffplan.solve.internal.auto.Auto;
import io.staffplan.solve.internal.branchandbound.BranchAndBound;
import io.staffplan.solve.internal.cpsat.CpSat;
import io.staffplan.solve.internal.descent.Descent;
import io.staffplan.solve.internal.discrepancy.Discrepancy;
import io.staffplan.solve.internal.disjunctive.Disjunctive;
import io.staffplan.solve.internal.dispatch.Dispatch;
import io.staffplan.solve.internal.ordertabu.OrderTabu;
import io.staffplan.solve.internal.tabu.Tabu;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The solvers, by name. */
@PublicApi
public final class Solvers {
    private static final Map<String, Solver> BY_NAME = new LinkedHashMap<>();

    static {
        register("auto", new Auto());
        register("dispatch", new Dispatch());
        register("descent", new Descent());
        register("tabu", new Tabu());
        register("order-tabu", new OrderTabu());
        register("cp-sat", new CpSat());
        register("discrepancy", new Discrepancy());
        register("branch-and-bound", new BranchAndBound());
        register("disjunctive", new Disjunctive());
    }

    private Solvers() {}

    /** The default solver. It takes every problem. */
    public static Solver auto() {
        return named("auto");
    }

    /** Refuses an unknown name with a {@link BadInputException}. */
    public static Solver named(String name) {
        Solver solver = BY_NAME.get(name);
        if (solver == null) {
            Faults faults = new Faults();
            faults.unknown("solver", name, "solver", names());
            throw new BadInputException("The request", faults.list());
        }
        return solver;
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    private static void register(String name, Method method) {
        BY_NAME.put(name, new MethodSolver(name, method));
    }
}
