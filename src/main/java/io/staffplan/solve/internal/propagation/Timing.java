package io.staffplan.solve.internal.propagation;

import java.util.Arrays;
import java.util.List;

/**
 * The cheapest times that keep a network's bounds and chosen lags, with its open disjuncts left aside.
 *
 * <p>Without earliness these are the earliest times. With it they are the dual of a minimum-cost flow, which is easiest
 * to see as forces. An early variable pulls to the right, and lags without slack pass the force on. If it reaches a
 * variable that resists, being due or at its latest, the two cancel. If not, all that it reaches moves right.
 */
final class Timing {
    private static final double NO_FORCE = 1e-9;
    private static final int NOBODY = -1;

    private final Network network;
    private final int[] pulling;
    private final int[] due;
    private final double[] early;
    private final double[] late;
    private final int[] time;
    /** The force that each variable passes on, less what it receives. */
    private final double[] exerted;
    /** The force along each literal. */
    private final double[] force;

    private final int[] reached;
    private final boolean[] isReached;
    /** The literal over which each variable was reached; complemented if that was against its direction. */
    private final int[] reachedOver;

    private int reachedCount;

    Timing(Network network, List<Penalty> penalties) {
        this.network = network;
        int count = network.variableCount();
        pulling = penalties.stream()
                .filter(penalty -> penalty.early() > 0)
                .mapToInt(Penalty::variable)
                .toArray();
        due = new int[count];
        early = new double[count];
        late = new double[count];
        for (Penalty penalty : penalties) {
            due[penalty.variable()] = penalty.due();
            early[penalty.variable()] = penalty.early();
            late[penalty.variable()] = penalty.late();
        }
        time = new int[count];
        exerted = new double[count];
        force = new double[pulling.length == 0 ? 0 : network.state.length];
        reached = new int[count];
        isReached = new boolean[count];
        reachedOver = new int[count];
    }

    /** The next call overwrites the result. */
    int[] cheapest() {
        for (int variable = 0; variable < time.length; variable++) {
            time[variable] = network.earliest(variable);
        }
        if (pulling.length > 0) {
            Arrays.fill(exerted, 0);
            Arrays.fill(force, 0);
        }
        for (int variable : pulling) {
            while (resistance(variable) < -NO_FORCE) {
                int resisting = findResistance(variable);
                if (resisting == NOBODY) {
                    moveReached();
                } else {
                    cancel(variable, resisting);
                }
            }
        }
        return time;
    }

    /** The force that a variable can still take without moving; negative if it wants to move by itself. */
    private double resistance(int variable) {
        if (time[variable] >= network.latest(variable)) {
            return Double.POSITIVE_INFINITY;
        }
        return exerted[variable] + (time[variable] >= due[variable] ? late[variable] : -early[variable]);
    }

    private int findResistance(int start) {
        while (reachedCount > 0) {
            isReached[reached[--reachedCount]] = false;
        }
        reach(start, 0);
        int[] edges = network.edges;
        for (int next = 0; next < reachedCount; next++) {
            int variable = reached[next];
            if (resistance(variable) > NO_FORCE) {
                return variable;
            }
            int backwards = network.firstEdge[2 * variable + 1];
            for (int edge = network.firstEdge[2 * variable]; edge < backwards; edge += Network.EDGE) {
                if (slack(variable, edge) == 0) {
                    reach(edges[edge + 1] / 2, edges[edge]);
                }
            }
            for (int edge = backwards; edge < network.firstEdge[2 * variable + 2]; edge += Network.EDGE) {
                if (force[edges[edge]] > NO_FORCE) {
                    reach(edges[edge + 1] / 2, ~edges[edge]);
                }
            }
        }
        return NOBODY;
    }

    private void reach(int variable, int over) {
        if (!isReached[variable]) {
            isReached[variable] = true;
            reachedOver[variable] = over;
            reached[reachedCount++] = variable;
        }
    }

    private int slack(int variable, int edge) {
        int[] edges = network.edges;
        return network.state[edges[edge]] == Network.CHOSEN
                ? time[edges[edge + 1] / 2] - time[variable] - edges[edge + 2]
                : Integer.MAX_VALUE;
    }

    private void moveReached() {
        int step = Integer.MAX_VALUE;
        for (int each = 0; each < reachedCount; each++) {
            int variable = reached[each];
            step = Math.min(step, network.latest(variable) - time[variable]);
            if (time[variable] < due[variable]) {
                step = Math.min(step, due[variable] - time[variable]);
            }
            int end = network.firstEdge[2 * variable + 1];
            for (int edge = network.firstEdge[2 * variable]; edge < end; edge += Network.EDGE) {
                if (!isReached[network.edges[edge + 1] / 2]) {
                    step = Math.min(step, slack(variable, edge));
                }
            }
        }
        for (int each = 0; each < reachedCount; each++) {
            time[reached[each]] += step;
        }
    }

    private void cancel(int start, int resisting) {
        double amount = Math.min(-resistance(start), resistance(resisting));
        for (int variable = resisting; variable != start; variable = before(variable)) {
            if (reachedOver[variable] < 0) {
                amount = Math.min(amount, force[~reachedOver[variable]]);
            }
        }
        for (int variable = resisting; variable != start; variable = before(variable)) {
            int over = reachedOver[variable];
            force[over < 0 ? ~over : over] += over < 0 ? -amount : amount;
        }
        exerted[start] += amount;
        exerted[resisting] -= amount;
    }

    private int before(int variable) {
        int over = reachedOver[variable];
        return over < 0 ? network.lag(~over).to() : network.lag(over).from();
    }
}
