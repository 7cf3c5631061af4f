package io.staffplan.solve.internal.shop;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Pace;
import io.staffplan.solve.internal.Ranking;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Breeds schedules by blending two parents' start times, and improves each child by tabu search. */
public final class ShopSearch {
    private static final Set<Feature> FEATURES = Set.of(Feature.CHOICE_OF_PEOPLE);
    /** The moves without a better schedule after which a tabu search ends. */
    private static final int PATIENCE = 12500;

    private static final int MUTATION_ODDS = 8;

    private final Shop shop;
    private final Search search;
    private final Population population;

    public ShopSearch(Instance instance, Search search) {
        this.search = search;
        shop = new Shop(instance);
        population = new Population(shop);
    }

    /** Whether this is a plain or flexible job shop whose times all fit in an int. */
    public static boolean suits(Instance in) {
        long longest = Stream.of(in.work)
                .mapToLong(work -> Arrays.stream(work).max().orElseThrow())
                .sum();
        return FEATURES.containsAll(Feature.of(in)) && longest < WorkingTime.NEVER;
    }

    /** The work of one thread. */
    public void work(int worker) {
        Dice dice = new Dice(search.random(worker));
        Pace pace = new Pace(search);
        ShopGraph graph = new ShopGraph(shop);
        TabuSearch tabu = new TabuSearch(shop, graph, pace, dice);
        int founders = 0;
        do {
            List<Candidate> parents = population.parents(dice);
            Search.Found known = search.best();
            if (worker == 0 && pace.iterations() == 0 && known != null) {
                Schedule first = shop.inOwnTerms(known.schedule());
                graph.load(Ranking.of(shop.none, task -> first.start()[task]), first.option());
            } else if (parents.isEmpty()) {
                loadRandom(graph, dice);
            } else {
                loadChild(graph, parents.get(0).schedule(), parents.get(1).schedule(), dice);
            }
            boolean thrifty = parents.isEmpty() ? (worker + founders++) % 2 == 1 : inheritsThrift(parents, dice);
            Candidate child = tabu.improve(PATIENCE, (int) Math.ceil(search.lowerBound()), thrifty);
            search.offer(shop.inTermsOfInstance(child.schedule()));
            population.add(child, pace.progress());
        } while (pace.goesOn(1, 1));
    }

    /** Thrift wins where every machine is full, and loses elsewhere, so it is bred like any other trait. */
    private static boolean inheritsThrift(List<Candidate> parents, Dice dice) {
        Candidate better = Collections.min(parents, Comparator.comparingInt(Candidate::makespan));
        return better.thrifty() != dice.oneIn(MUTATION_ODDS);
    }

    /** Each job runs at a steady rate of its own, and each task goes to the machine that it leaves least loaded. */
    private void loadRandom(ShopGraph graph, Dice dice) {
        int[] key = new int[shop.none];
        for (int task = 0; task < shop.none; task++) {
            key[task] = (shop.jobPrevious[task] == shop.none ? 0 : key[task - 1]) + dice.below(1000);
        }
        int[] order = Ranking.of(shop.none, task -> key[task]);
        int[] options = new int[shop.none];
        long[] load = new long[shop.machineCount];
        for (int task : order) {
            int[] machines = shop.machines[task];
            int[] durations = shop.durations[task];
            for (int option = 1; option < machines.length; option++) {
                boolean better = load[machines[option]] + 4L * durations[option]
                        < load[machines[options[task]]] + 4L * durations[options[task]];
                options[task] = better ? option : options[task];
            }
            load[machines[options[task]]] += durations[options[task]];
        }
        graph.load(order, options);
    }

    /** One weight for each job keeps the job's own order, so the blend has no cycle. */
    private void loadChild(ShopGraph graph, Schedule mother, Schedule father, Dice dice) {
        double[] weight = new double[shop.jobCount];
        Arrays.setAll(weight, job -> 0.2 + 0.6 * dice.share());
        int[] options = new int[shop.none];
        Arrays.setAll(options, task -> (dice.share() < weight[shop.job[task]] ? mother : father).option()[task]);
        graph.load(
                Ranking.of(shop.none, task -> {
                    double own = weight[shop.job[task]];
                    return (int) (3 * (own * mother.start()[task] + (1 - own) * father.start()[task]));
                }),
                options);
    }
}
