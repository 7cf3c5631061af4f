package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.Objective;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Ranking;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Treats all people as one fast worker, who takes whole projects by their apparent tardiness cost (Vepsalainen and
 * Morton, 1987): the most weight for the work, discounted by the time that a project can still wait. The more projects
 * there are, the truer that picture is.
 */
final class ProjectQueue {
    /** The share of a project's longest chain before which it is not worth hurrying, whatever its due date. */
    private static final double LEAST_SPAN = 0.8;

    private final Instance in;

    /** For each project, the elapsed time that everybody together needs for it. */
    private final double[] length;

    private final double[] logValue;
    private final int[] freeUntil;
    private final int[] byFreeUntil;
    private final double meanSpan;

    ProjectQueue(Layout layout, Goal goal) {
        in = layout.instance;
        double lanes = layout.firstLane[in.personCount];
        length = projects()
                .mapToDouble(project -> (1
                                + layout.tasksOf(project)
                                        .mapToDouble(layout::leastWork)
                                        .sum())
                        * layout.stretch
                        / lanes)
                .toArray();
        logValue = projects()
                .mapToDouble(project ->
                        StrictMath.log((weightOf(project, layout, goal) / goal.minuteCost + 1e-3) / length[project]))
                .toArray();
        int[] span = projects()
                .map(project -> layout.tasksOf(project)
                        .map(task -> layout.tail[task])
                        .max()
                        .orElseThrow())
                .toArray();
        meanSpan = 1 + Arrays.stream(span).average().orElseThrow();
        freeUntil = projects()
                .map(project -> Math.max(
                        goal.freeUntil(project), in.projectRelease[project] + (int) (LEAST_SPAN * span[project])))
                .toArray();
        byFreeUntil = Ranking.of(in.projectCount, project -> freeUntil[project]);
    }

    /** Whether the objective is a weighted sum of the projects' delays, which is what the rule lowers. */
    static boolean suits(Instance instance) {
        return instance.objective != Objective.MAKESPAN && instance.objective != Objective.COST;
    }

    /**
     * When each project would end. Both arguments are in shares of a typical project's longest chain.
     *
     * @param lead how long after its turn a project ends
     * @param foresight how much time to spare makes a project less urgent by a factor of e
     */
    int[] ends(double lead, double foresight) {
        double scale = foresight * meanSpan;
        // Time passing changes no order within either queue, so their heads are the only two candidates.
        PriorityQueue<Integer> pressing =
                new PriorityQueue<>(Comparator.comparingDouble(project -> -logValue[project]));
        PriorityQueue<Integer> patient = new PriorityQueue<>(
                Comparator.comparingDouble(project -> freeUntil[project] / scale - logValue[project]));
        projects().forEach(patient::add);
        int[] ends = new int[in.projectCount];
        boolean[] served = new boolean[in.projectCount];
        double now = lead * meanSpan;
        int next = 0;
        for (int turn = 0; turn < in.projectCount; turn++) {
            while (next < in.projectCount && freeUntil[byFreeUntil[next]] <= now) {
                pressing.add(byFreeUntil[next++]);
            }
            while (!pressing.isEmpty() && served[pressing.element()]) {
                pressing.remove();
            }
            while (!patient.isEmpty() && (served[patient.element()] || freeUntil[patient.element()] <= now)) {
                patient.remove();
            }
            boolean canWait = patient.isEmpty()
                    || (!pressing.isEmpty()
                            && logValue[pressing.element()]
                                    >= logValue[patient.element()] - (freeUntil[patient.element()] - now) / scale);
            int project = (canWait ? pressing : patient).remove();
            served[project] = true;
            now += length[project];
            ends[project] = (int) Math.min(now, in.deadline[project] - meanSpan / 2);
        }
        return ends;
    }

    /** What a minute of a late project's delay costs, with the price of putting its tasks off. */
    private static double weightOf(int project, Layout layout, Goal goal) {
        Anchor anchor = goal.anchor;
        return layout.instance.lateWeight[project]
                + (anchor == null
                        ? 0
                        : layout.tasksOf(project)
                                .mapToDouble(task -> anchor.delayCost()[task])
                                .sum());
    }

    private IntStream projects() {
        return IntStream.range(0, in.projectCount);
    }
}
