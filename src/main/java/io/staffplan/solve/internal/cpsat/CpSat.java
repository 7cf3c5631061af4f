package io.staffplan.solve.internal.cpsat;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Search;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The solver {@code cp-sat}. This class names no type of OR-Tools, so it loads where that library is absent. */
public final class CpSat implements Method {
    /** Each pair becomes an optional interval, at some kilobytes in each of CP-SAT's workers. */
    private static final long MOST_OPTIONS = 100_000;

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public void run(Instance instance, Search search) {
        long options =
                Stream.of(instance.people).mapToLong(people -> people.length).sum();
        if (options > MOST_OPTIONS) {
            throw refusal(
                    "takes at most " + MOST_OPTIONS + " pairs of a task and a person, and the problem has " + options,
                    "Use the solver auto.");
        }
        try {
            NativeSolver.load();
        } catch (LinkageError | RuntimeException cause) {
            BadInputException refusal = refusal(
                    "needs OR-Tools, which could not be loaded (" + cause + ")",
                    "Add the dependency com.google.ortools:ortools-java, or use the solver auto.");
            refusal.initCause(cause);
            throw refusal;
        }
        new Rounds(instance, search).run();
    }

    static BadInputException refusal(String reason, String fix) {
        return new BadInputException("The request", List.of(new Fault("solver", "cp-sat", reason, fix)));
    }
}
