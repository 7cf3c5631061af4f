package io.staffplan.solve.internal.shop;

import static io.staffplan.solve.internal.shop.ShopGraph.later;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Pace;

/**
 * Tabu search on one random critical path. It tries the N7 moves (Zhang et al., 2007) and, in a flexible shop, each safe
 * place on each other machine (Mastrolilli and Gambardella, 2000), ranked by the estimate from heads and tails (Balas and
 * Vazacopoulos, 1998). An iteration is one move.
 */
final class TabuSearch {

    private static final int BASE_TENURE = 4;
    private static final long FORBIDDEN = 1L << 50;

    // What a minute counts for in the choice of a move: on the critical path, and as added work.
    private static final long PATH_PRICE = 8;
    private static final long WORK_PRICE = 1;
    private static final long THRIFTY_WORK_PRICE = 64;

    private final Shop shop;
    private final ShopGraph graph;
    private final TabuList tabu;
    private final Pace pace;
    private final Dice dice;
    private final int none;
    private final int[] path;
    private final int[] run;
    private final int[] heads;
    private final int[] lastPlace;
    private final int shortestTenure;
    private final int movesPerLook;
    private int shortest;
    private long workPrice;

    // The best move of this iteration so far. A tabu move counts as far worse than any other.
    private long chosenValue;
    private int chosenTask;
    private int chosenOption;
    private int chosenAfter;
    private boolean chosenIsLater;
    private int ties;

    TabuSearch(Shop shop, ShopGraph graph, Pace pace, Dice dice) {
        this.shop = shop;
        this.graph = graph;
        this.pace = pace;
        this.dice = dice;
        none = shop.none;
        tabu = new TabuList(shop);
        path = new int[none];
        run = new int[none];
        heads = new int[none];
        movesPerLook = 1 + Math.min(32, 8192 / none);
        lastPlace = new int[shop.machineCount];
        shortestTenure = BASE_TENURE + shop.jobCount / shop.machineCount;
    }

    /** Searches from the graph's order until that many moves have brought nothing, or the bound is met. */
    Candidate improve(int patience, int bound, boolean thrifty) {
        workPrice = thrifty ? THRIFTY_WORK_PRICE : WORK_PRICE;
        Candidate best = graph.candidate(thrifty);
        shortest = graph.makespan;
        tabu.forget();
        for (int idle = 0, moves = 1; idle < patience && shortest > bound && step(); idle++, moves++) {
            if (graph.makespan < shortest) {
                shortest = graph.makespan;
                best = graph.candidate(thrifty);
                idle = 0;
            }
            if (moves % movesPerLook == 0 && !pace.goesOn(movesPerLook, 1)) {
                break;
            }
        }
        return best;
    }

    private boolean step() {
        chosenValue = Long.MAX_VALUE;
        int length = graph.criticalPath(path, dice);
        for (int last = 0, first = 0; last < length; last = ++first) {
            while (first + 1 < length && graph.previous[path[first]] == path[first + 1]) {
                first++;
            }
            tryBlock(first, last, first == length - 1, last == 0);
        }
        for (int at = 0; shop.flexible && at < length; at++) {
            for (int option = 0; option < shop.machines[path[at]].length; option++) {
                if (option != graph.option[path[at]]) {
                    tryMachine(path[at], option);
                }
            }
        }
        if (chosenValue < Long.MAX_VALUE) {
            makeChosenMove();
        }
        return chosenValue < Long.MAX_VALUE;
    }

    /** The path runs backwards, so a block's first task has the higher index. */
    private void tryBlock(int first, int last, boolean opensPath, boolean closesPath) {
        // Only a new last task can help the path's first block, and only a new first task its last.
        for (int at = first; at > last && !closesPath; at--) {
            tryLater(at, last);
            if (at > last + 1) {
                tryEarlier(last, at);
            }
        }
        for (int at = first - 1; at >= (closesPath ? last : last + 1) && !opensPath; at--) {
            tryEarlier(at, first);
            if (at < first - 1) {
                tryLater(first, at);
            }
        }
    }

    private void tryLater(int from, int to) {
        int task = path[from];
        int follower = shop.jobNext[task];
        int target = path[to];
        // A block has no gaps, so the work that the task passes is a difference of two ends.
        int head = later(graph.done[graph.previous[task]], graph.done[shop.jobPrevious[path[from - 1]]])
                + graph.done[target]
                - graph.done[task];
        if (cannotWin(task, head, later(graph.rest[follower], graph.rest[graph.next[target]]))) {
            return;
        }
        if (follower != none
                && (follower == target
                        || (graph.rest[follower] - graph.duration[follower] >= graph.rest[target]
                                && graph.done[follower] <= graph.done[target] - graph.duration[target]))) {
            return;
        }
        boolean forbidden = false;
        int count = 0;
        for (int at = from - 1; at >= to; at--) {
            run[count++] = path[at];
            forbidden |= tabu.forbidsOrder(path[at], task);
        }
        run[count++] = task;
        consider(
                estimate(count, graph.previous[task], graph.next[target]),
                forbidden,
                task,
                graph.option[task],
                target,
                true);
    }

    private void tryEarlier(int from, int to) {
        int task = path[from];
        int leader = shop.jobPrevious[task];
        int target = path[to];
        int tail = later(graph.rest[graph.next[task]], graph.rest[shop.jobNext[path[from + 1]]])
                + graph.rest[target]
                - graph.rest[task];
        if (cannotWin(task, later(graph.done[leader], graph.done[graph.previous[target]]), tail)) {
            return;
        }
        if (leader != none
                && (leader == target
                        || (graph.done[leader] - graph.duration[leader] >= graph.done[target]
                                && graph.rest[leader] <= graph.rest[target] - graph.duration[target]))) {
            return;
        }
        boolean forbidden = false;
        int count = 0;
        run[count++] = task;
        for (int at = to; at > from; at--) {
            run[count++] = path[at];
            forbidden |= tabu.forbidsOrder(task, path[at]);
        }
        consider(
                estimate(count, graph.previous[target], graph.next[task]),
                forbidden,
                task,
                graph.option[task],
                graph.previous[target],
                false);
    }

    /** Whether one path through a moved task is too long already. That spares most moves their estimate. */
    private boolean cannotWin(int task, int head, int tail) {
        return PATH_PRICE * (head + graph.duration[task] + tail) > chosenValue;
    }

    /** The longest path through the tasks of {@link #run}, put in that order between two others. */
    private int estimate(int count, int before, int after) {
        int head = graph.done[before];
        for (int at = 0; at < count; at++) {
            heads[at] = later(head, graph.done[shop.jobPrevious[run[at]]]);
            head = heads[at] + graph.duration[run[at]];
        }
        int tail = graph.rest[after];
        int longest = 0;
        for (int at = count - 1; at >= 0; at--) {
            tail = later(tail, graph.rest[shop.jobNext[run[at]]]) + graph.duration[run[at]];
            longest = later(longest, heads[at] + tail);
        }
        return longest;
    }

    /**
     * Tasks that end by the task's head belong before it, and those with no more than its tail after it; the places
     * between those two groups are free of cycles, and the best is among them.
     */
    private void tryMachine(int task, int option) {
        int head = graph.done[shop.jobPrevious[task]];
        int tail = graph.rest[shop.jobNext[task]];
        int duration = shop.durations[task][option];
        if (valueOf(head + duration + tail, task, option) > chosenValue) {
            return;
        }
        int machine = shop.machines[task][option];
        // Critical tasks come in the order of time, so the place found last is near.
        int after = graph.machine[lastPlace[machine]] == machine ? lastPlace[machine] : none;
        while (after != none && (graph.done[after] > head || graph.rest[after] <= tail)) {
            after = graph.previous[after];
        }
        int before = after == none ? graph.first[machine] : graph.next[after];
        while (before != none && graph.done[before] <= head && graph.rest[before] > tail) {
            after = before;
            before = graph.next[before];
        }
        lastPlace[machine] = after;
        boolean forbidden = tabu.forbidsOption(task, option);
        while (true) {
            consider(
                    later(head, graph.done[after]) + duration + later(tail, graph.rest[before]),
                    forbidden,
                    task,
                    option,
                    after,
                    false);
            if (before == none || graph.rest[before] <= tail) {
                return;
            }
            after = before;
            before = graph.next[before];
        }
    }

    private void consider(int estimate, boolean forbidden, int task, int option, int after, boolean isLater) {
        long value = forbidden && estimate >= shortest ? FORBIDDEN : valueOf(estimate, task, option);
        if (value > chosenValue) {
            return;
        }
        ties = value < chosenValue ? 1 : ties + 1;
        if (ties == 1 || dice.oneIn(ties)) {
            chosenValue = value;
            chosenTask = task;
            chosenOption = option;
            chosenAfter = after;
            chosenIsLater = isLater;
        }
    }

    /** Added work counts too, since it leaves less room for later moves. */
    private long valueOf(int estimate, int task, int option) {
        return PATH_PRICE * estimate + workPrice * (shop.durations[task][option] - graph.duration[task]);
    }

    private void makeChosenMove() {
        int tenure = shortestTenure + dice.below(shortestTenure + 1);
        tabu.advance();
        if (chosenOption != graph.option[chosenTask]) {
            tabu.forbidOption(chosenTask, graph.option[chosenTask], tenure);
        } else if (chosenIsLater) {
            for (int passed = chosenTask; passed != chosenAfter; passed = graph.next[passed]) {
                tabu.forbidOrder(chosenTask, graph.next[passed], tenure);
            }
        } else {
            for (int passed = graph.previous[chosenTask]; passed != chosenAfter; passed = graph.previous[passed]) {
                tabu.forbidOrder(passed, chosenTask, tenure);
            }
        }
        graph.move(chosenTask, chosenOption, chosenAfter);
    }
}
