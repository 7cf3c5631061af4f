package io.staffplan.solve.internal.tabu;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.dispatch.Rule;
import io.staffplan.solve.internal.graph.DisjunctiveGraph;
import io.staffplan.solve.internal.graph.DispatchedStart;
import io.staffplan.solve.internal.graph.Move;
import io.staffplan.solve.internal.graph.Neighbourhood;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The solver {@code tabu} (Wagener and Chevalaz 2023, section 3.2): takes the best move that is not tabu, even uphill,
 * until all are tabu or its patience ends. The defaults are those that the paper recommends.
 */
public final class Tabu implements Method {
    private static final int MANY_JOBS = 50;

    private record Settings(
            Neighbourhood neighbourhood, Criterion criterion, LengthPolicy policy, int initialLength, int patience) {}

    @Override
    public Set<Feature> features() {
        return Set.of();
    }

    @Override
    public Set<String> parameters() {
        return Set.of(Rule.PARAMETER, Neighbourhood.PARAMETER, "criterion", "list", "list-length", "patience");
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters parameters = new Parameters(search);
        Rule rule = parameters.choice(Rule.PARAMETER, Rule.MWKR);
        Criterion criterion = parameters.choice("criterion", Criterion.TASK);
        LengthPolicy policy = parameters.choice(
                "list", instance.projectCount < MANY_JOBS ? LengthPolicy.HALVING : LengthPolicy.DELL_AMICO);
        int length = policy == LengthPolicy.STATIC
                ? criterion.staticLength
                : (instance.projectCount + instance.personCount) / 2;
        Settings settings = new Settings(
                parameters.choice(Neighbourhood.PARAMETER, Neighbourhood.N1),
                criterion,
                policy,
                parameters.whole("list-length", 1, length),
                parameters.whole("patience", 1, 50));
        parameters.requireValid();
        DispatchedStart.offer(instance, rule, search).ifPresent(graph -> walk(graph, settings, search));
    }

    private static void walk(DisjunctiveGraph graph, Settings settings, Search search) {
        Deque<Move> list = new ArrayDeque<>();
        Predicate<Move> allowed =
                move -> list.stream().noneMatch(past -> settings.criterion().forbids(past, move));
        int length = settings.initialLength();
        int best = graph.makespan();
        int sinceBest = 0;
        for (long iteration = 0; sinceBest < settings.patience() && !search.shouldStop(iteration); iteration++) {
            int before = graph.makespan();
            Optional<Move> move = settings.neighbourhood().takeSteepest(graph, allowed, Integer.MAX_VALUE, search);
            if (move.isEmpty()) {
                return;
            }
            sinceBest++;
            if (graph.makespan() < best) {
                best = graph.makespan();
                sinceBest = 0;
                search.offer(graph.schedule());
            }
            length = settings.policy().next(length, settings.initialLength(), sinceBest, graph.makespan() < before);
            list.addLast(move.get());
            while (list.size() > length) {
                list.removeFirst();
            }
        }
    }
}
