package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.Objective;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Pace;
import io.staffplan.solve.internal.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Searches the order in which whole projects get their pick of the people. An iteration is two tasks placed.
 */
final class ProjectOrder {
    /** The first temperature, in delays of a typical project by a typical task. */
    private static final double HEAT = 0.6;
    /** The last part of the annealing, over which ends are averaged. */
    private static final double SAMPLED_SHARE = 0.6;

    /** From here on, single moves are lost in the noise of packing, and the time goes to the rule instead. */
    private static final int MANY_PROJECTS = 200;
    /** How many places a project usually moves. */
    private static final int REACH = 8;

    private final Layout layout;
    private final Instance in;
    private final Goal goal;
    private final Pace pace;
    private final Dice dice;
    private final ListScheduler scheduler;
    /** From each project's first task on, its tasks with the longest tail first. */
    private final int[] tasksByTail;

    private final double[] projectWork;
    private final Timetable current;
    private final Timetable best;
    private final long[] endSums;
    private int samples;

    private int[] order;
    private double[] energyUpTo;
    private double[] trialEnergyUpTo;
    private Taste taste;
    private double least = Double.POSITIVE_INFINITY;

    ProjectOrder(Layout layout, Goal goal, Pace pace, Dice dice) {
        this.layout = layout;
        this.goal = goal;
        this.pace = pace;
        this.dice = dice;
        in = layout.instance;
        taste = new Taste(2, 0.4, Taste.firstThrift(goal));
        scheduler = new ListScheduler(layout, goal);
        tasksByTail = IntStream.range(0, in.projectCount)
                .flatMap(project -> {
                    int first = in.firstTask[project];
                    return Arrays.stream(
                                    Ranking.of(in.firstTask[project + 1] - first, task -> -layout.tail[first + task]))
                            .map(task -> first + task);
                })
                .toArray();
        projectWork = IntStream.range(0, in.projectCount)
                .mapToDouble(project -> 1
                        + layout.tasksOf(project).mapToDouble(layout::leastWork).sum())
                .toArray();
        current = new Timetable(in.taskCount);
        best = new Timetable(in.taskCount);
        endSums = new long[in.projectCount];
        order = IntStream.range(0, in.projectCount).toArray();
        energyUpTo = new double[in.projectCount + 1];
        trialEnergyUpTo = new double[in.projectCount + 1];
        Arrays.fill(energyUpTo, Double.POSITIVE_INFINITY);
    }

    /** Builds one timetable, whatever the limits. */
    Timetable byRuleOfThumb() {
        tryOrder(byUrgency(1, 0), taste, 0, 0);
        return best;
    }

    /** The best timetable found up to a share of the limits. */
    Timetable search(double until) {
        double from = pace.progress();
        byRuleOfThumb();
        tuneRule(from + (until - from) * (in.projectCount > MANY_PROJECTS ? 0.9 : 0.25));
        anneal(until);
        return best;
    }

    /** Tries other mixes of the rule's ingredients, keeping each change that helps. */
    private void tuneRule(double until) {
        double byValue = 1;
        double byTail = 0;
        for (int tries = 0; tries < 200 && pace.goesOn(1 + in.taskCount / 2, until); tries++) {
            double newValue = dice.oneIn(2) ? byValue : byValue * dice.factor(1.5);
            double newTail = dice.oneIn(2) ? byTail : byTail + 2 * dice.share() - 1;
            Taste newTaste = dice.oneIn(2) ? taste : taste.varied(dice);
            if (tryOrder(byUrgency(newValue, newTail), newTaste, 0, 0)) {
                byValue = newValue;
                byTail = newTail;
            }
        }
    }

    private void anneal(double until) {
        double from = pace.progress();
        while (in.projectCount > 1 && pace.goesOn(1 + in.taskCount / 2, until)) {
            int source = dice.below(in.projectCount);
            int target = Math.max(
                    0,
                    Math.min(in.projectCount - 1, source + dice.around(dice.oneIn(4) ? in.projectCount / 2 : REACH)));
            if (source != target) {
                double cooling = 1 - (pace.progress() - from) / (until - from);
                double threshold =
                        -HEAT * cooling * goal.minuteCost * layout.meanLength() * StrictMath.log(dice.share());
                tryOrder(changed(source, target), taste, Math.min(source, target), threshold);
                if (cooling < SAMPLED_SHARE && dice.oneIn(4)) {
                    sampleEnds();
                }
            }
        }
    }

    /** How much a task's own cost counted in the choice of people. */
    double thrift() {
        return taste.thrift();
    }

    /** Each project's mean end over the later orders. One order's ends owe much to luck in packing; the mean does not. */
    int[] usualEnds() {
        if (samples == 0) {
            sampleEnds();
        }
        return Arrays.stream(endSums).mapToInt(sum -> (int) (sum / samples)).toArray();
    }

    private void sampleEnds() {
        for (int project = 0; project < in.projectCount; project++) {
            int end = layout.projectEnd(project, current.end);
            endSums[project] += Math.max(end, Math.min(goal.freeUntil(project), end + 2 * (int) layout.meanLength()));
        }
        samples++;
    }

    private int[] changed(int source, int target) {
        int[] changed = order.clone();
        if (dice.oneIn(2)) {
            changed[source] = order[target];
        } else if (source < target) {
            System.arraycopy(order, source + 1, changed, source, target - source);
        } else {
            System.arraycopy(order, target, changed, target + 1, source - target);
        }
        changed[target] = order[source];
        return changed;
    }

    /** A blend of the earliest due date and the most weight for the work, which is best under overload (Smith, 1956). */
    private int[] byUrgency(double byValue, double byTail) {
        double backlog = Arrays.stream(projectWork).sum() * layout.stretch / layout.firstLane[in.personCount];
        double meanWork = Arrays.stream(projectWork).average().orElseThrow();
        return Ranking.of(in.projectCount, project -> {
            double weight = in.objective == Objective.MAKESPAN || in.objective == Objective.COST
                    ? 1
                    : in.lateWeight[project] / goal.minuteCost;
            double value = StrictMath.log((weight + 1e-3) * meanWork / projectWork[project]);
            double due = Math.min(goal.freeUntil(project), in.projectRelease[project] + 4 * backlog);
            double key = (in.objective == Objective.MAKESPAN ? in.projectRelease[project] : due)
                    - byValue * backlog / 4 * value
                    - byTail * layout.tail[tasksByTail[in.firstTask[project]]];
            return (int) Math.min(key, in.deadline[project] - byValue * backlog / 2);
        });
    }

    /** Builds an order that equals the current one before a position, and takes it if it is within the threshold. */
    private boolean tryOrder(int[] trial, Taste trialTaste, int firstChanged, double threshold) {
        scheduler.reset(goal, trialTaste, null);
        double limit = energyUpTo[in.projectCount] + threshold;
        for (int at = 0; at < trial.length; at++) {
            int project = trial[at];
            if (at < firstChanged) {
                scheduler.repeat(project, current);
                trialEnergyUpTo[at + 1] = energyUpTo[at + 1];
                continue;
            }
            for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
                scheduler.place(tasksByTail[task]);
            }
            scheduler.placeAgainstEarliness(project);
            trialEnergyUpTo[at + 1] = trialEnergyUpTo[at] + goal.energy(scheduler.table, project);
            if (trialEnergyUpTo[at + 1] > limit || (Double.isFinite(limit) && at % 64 == 63 && pace.isOver())) {
                return false;
            }
        }
        order = trial;
        taste = trialTaste;
        energyUpTo = trialEnergyUpTo.clone();
        current.copyFrom(scheduler.table);
        if (energyUpTo[in.projectCount] < least) {
            least = energyUpTo[in.projectCount];
            best.copyFrom(current);
        }
        return true;
    }
}
