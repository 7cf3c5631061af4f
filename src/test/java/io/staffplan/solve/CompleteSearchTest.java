package io.staffplan.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.staffplan.model.Link;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.MethodSolver;
import io.staffplan.solve.internal.tight.Tight;
import io.staffplan.testing.Enumeration;
import io.staffplan.testing.Problems;
import io.staffplan.testing.RandomProblems;
import io.staffplan.testing.RandomProblems.Trait;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every complete method, under every parameter that changes its tree, proves what enumeration finds. */
class CompleteSearchTest {
    private static final Solver TIGHT = new MethodSolver("tight", new Tight());
    private static final Set<Trait> WINDOWS = EnumSet.of(Trait.RELEASES, Trait.DEADLINES, Trait.ZERO_WORK);
    private static final Set<Trait> ALL_OF_A_SHOP =
            RandomProblems.allBut(Trait.CHOICES, Trait.CALENDARS, Trait.TEAMS, Trait.POOLS, Trait.PERSON_RULES);

    @Property(tries = 300, seed = "1")
    void disjunctiveAndTightMatchEnumerationOfEveryStart(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = RandomProblems.tiny(seed, objective, ALL_OF_A_SHOP);
        Assume.that(new Instance(problem).taskCount < 5);
        OptionalDouble optimum = Enumeration.onGrid(problem, Problems.HOUR, 24 * Problems.HOUR);

        assertProves(optimum, problem, TIGHT, Map.of());
        assertProves(optimum, problem, "disjunctive", Map.of());
        assertProves(optimum, problem, "disjunctive", Map.of("heuristic", "tdom-bw", "intervals", "pairwise"));
    }

    @Property(tries = 150, seed = "2")
    void discrepancyMatchesEnumeration(@ForAll long seed) {
        Objective objective = List.of(Objective.MAKESPAN, Objective.TARDINESS, Objective.FLOWTIME)
                .get(Math.floorMod(seed, 3));
        Problem problem = shop(seed, objective, 3, 2, WINDOWS);
        OptionalDouble optimum = Enumeration.optimum(problem);

        for (String search : List.of("limited-discrepancy", "depth-first")) {
            assertProves(optimum, problem, "discrepancy", Map.of("search", search));
            assertProves(optimum, problem, "discrepancy", Map.of("search", search, "formulation", "start-times"));
        }
        assertProves(
                optimum,
                problem,
                "discrepancy",
                Map.of(
                        "formulation",
                        "start-times",
                        "variable-support",
                        "exact",
                        "value-support",
                        "approximate",
                        "load-check",
                        "off"));
    }

    @Property(tries = 150, seed = "3")
    void branchAndBoundMatchesEnumeration(@ForAll long seed) {
        Set<Trait> traits = EnumSet.of(Trait.POOLS, Trait.RELEASES, Trait.DEADLINES, Trait.ZERO_WORK);
        Problem problem = shop(seed, Objective.MAKESPAN, 4, 2, traits);
        OptionalDouble optimum = Enumeration.optimum(problem);

        assertProves(optimum, problem, "branch-and-bound", Map.of());
        assertProves(optimum, problem, "branch-and-bound", Map.of("starts", "all"));
    }

    /** These are past enumeration, but deep enough to need restarts, nogoods and the timing of earliness. */
    @Property(tries = 100, seed = "4")
    void restartsAndMergedIntervalsLoseNoSchedule(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = shop(seed, objective, 5, 3, EnumSet.of(Trait.RELEASES, Trait.MAX_LAGS));
        Plan plain = solve(
                problem,
                Solvers.named("disjunctive"),
                Map.of(
                        "restart-base",
                        "999999999",
                        "intervals",
                        "pairwise",
                        "greedy-runs",
                        "0",
                        "dichotomy-nodes",
                        "0"));
        OptionalDouble optimum = OptionalDouble.of(plain.objective());

        assertThat(plain.status()).isEqualTo(PlanStatus.OPTIMAL);
        assertProves(optimum, problem, "disjunctive", Map.of("restart-base", "2", "greedy-runs", "1"));
        assertProves(optimum, problem, TIGHT, Map.of());
    }

    /** Chains of tasks of up to five minutes on three machines, with two operators. */
    private static Problem shop(long seed, Objective objective, int jobs, int steps, Set<Trait> traits) {
        SplittableRandom random = new SplittableRandom(seed);
        int longestLag = random.nextInt(2);
        List<Project> projects = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            List<Task> tasks = new ArrayList<>();
            for (int step = 0; step < steps; step++) {
                Integer maxLag =
                        traits.contains(Trait.MAX_LAGS) ? Integer.valueOf(random.nextInt(longestLag + 1)) : null;
                tasks.add(Task.builder("t" + step, random.nextInt(traits.contains(Trait.ZERO_WORK) ? 0 : 1, 6))
                        .candidates(List.of("m" + random.nextInt(3)))
                        .pool(traits.contains(Trait.POOLS) && random.nextInt(8) > 0 ? "operators" : null)
                        .after(step == 0 ? List.of() : List.of(new Link("t" + (step - 1), 0, maxLag)))
                        .build());
            }
            boolean hasDeadline = traits.contains(Trait.DEADLINES) && random.nextBoolean();
            projects.add(Project.builder("j" + job)
                    .release(Problems.at(random.nextInt(3)))
                    .due(Problems.at(random.nextInt(3, 2 * jobs * steps)))
                    .deadline(hasDeadline ? Problems.at(random.nextInt(6, 14)) : null)
                    .lateWeight(random.nextInt(1, 30) / 7.0)
                    .earlyWeight(random.nextInt(30) / 7.0)
                    .tasks(tasks)
                    .build());
        }
        List<Person> machines =
                Stream.of("m0", "m1", "m2").map(Problems::machine).toList();
        Roster roster = new Roster(List.of(Problems.ALWAYS), machines, List.of(new Pool("operators", 2)));
        return new Problem(Problems.START, ZoneOffset.UTC, objective, roster, projects);
    }

    private static void assertProves(
            OptionalDouble optimum, Problem problem, String solver, Map<String, String> parameters) {
        assertProves(optimum, problem, Solvers.named(solver), parameters);
    }

    private static void assertProves(
            OptionalDouble optimum, Problem problem, Solver solver, Map<String, String> parameters) {
        Plan plan = solve(problem, solver, parameters);

        assertThat(plan.status())
                .as("%s with %s", solver.name(), parameters)
                .isEqualTo(optimum.isPresent() ? PlanStatus.OPTIMAL : PlanStatus.INFEASIBLE);
        optimum.ifPresent(value -> assertThat(plan.objective())
                .as("%s with %s", solver.name(), parameters)
                .isCloseTo(value, within(1e-6)));
    }

    private static Plan solve(Problem problem, Solver solver, Map<String, String> parameters) {
        return solver.solve(
                problem,
                SolveOptions.builder()
                        .iterations(20_000_000)
                        .parameters(parameters)
                        .build());
    }
}
