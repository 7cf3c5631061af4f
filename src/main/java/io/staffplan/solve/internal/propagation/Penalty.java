package io.staffplan.solve.internal.propagation;

/** What a variable costs for each minute before and after a due time. Every objective is a sum of these. */
public record Penalty(int variable, int due, double early, double late) {
    double at(int time) {
        return time > due ? late * (time - due) : early * (due - time);
    }

    double leastIn(Network network) {
        return at(Math.max(network.earliest(variable), Math.min(due, network.latest(variable))));
    }
}
