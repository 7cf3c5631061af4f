package io.staffplan.solve.internal.portfolio;

import static io.staffplan.model.internal.WorkingTime.NEVER;
import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Ranking;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Places tasks one by one in the first room that suits them: the serial generation scheme (Kolisch, 1996), with a choice
 * of people. Pinned starts are reserved beforehand, and a missed maximum lag makes the predecessor start later.
 */
final class ListScheduler {
    private static final int MOST_PEOPLE_TRIED = 64;
    private static final int MOST_LAG_RETRIES = 40;

    final Timetable table;

    private final Layout layout;
    private final Instance in;
    private final Bookings bookings;
    private final CrewChoices crews;
    private final int[] pinned;
    private final boolean[] booked;
    private final int[] endFrom;
    /** From each project's first task on, its tasks in the order in which they were placed. */
    private final int[] history;

    private final int[] placedCount;
    private Goal goal;
    private Taste taste = new Taste(0, 0, 1);
    private int @Nullable [] wanted;

    ListScheduler(Layout layout, Goal goal) {
        this.layout = layout;
        this.goal = goal;
        in = layout.instance;
        table = new Timetable(layout.taskCount);
        bookings = new Bookings(layout);
        crews = new CrewChoices(in);
        pinned = Arrays.stream(Ranking.of(
                        in.taskCount,
                        task -> in.tasks[task].progress() != null
                                ? -1
                                : in.pinnedStart[task] ? in.people[task].length : 0))
                .filter(task -> in.pinnedStart[task])
                .toArray();
        booked = new boolean[in.taskCount];
        endFrom = new int[in.taskCount];
        history = new int[in.taskCount];
        placedCount = new int[in.projectCount];
    }

    /** Starts afresh. {@code wanted} has a person for each task who gets it if the rules allow, or {@link Instance#NONE}. */
    void reset(Goal newGoal, Taste newTaste, int @Nullable [] newWanted) {
        goal = newGoal;
        taste = newTaste;
        wanted = newWanted;
        bookings.clear();
        crews.clear();
        Arrays.fill(booked, false);
        Arrays.fill(endFrom, 0);
        Arrays.fill(placedCount, 0);
        for (int task : pinned) {
            book(task, choose(task, in.release[task]), in.release[task]);
        }
    }

    /** Places a project as it lies in a timetable that was built from the same projects before it. */
    void repeat(int project, Timetable earlier) {
        for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
            unbook(task);
        }
        table.copyFrom(earlier, in.firstTask[project], in.firstTask[project + 1]);
        for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
            bookings.take(table, task);
        }
    }

    /** Places a task whose predecessors are placed. */
    void place(int task) {
        int project = in.project[task];
        int last = in.firstTask[project] + placedCount[project]++;
        history[last] = task;
        placeOnce(task);
        if (layout.hasMaxLag[task] && delayPredecessors(task)) {
            meetMaxLags(in.firstTask[project], last);
        }
    }

    /** Holds a project's last task back so that it ends on the due date, where ending early has a price. */
    void placeAgainstEarliness(int project) {
        int task = in.firstTask[project + 1] - 1;
        int end = layout.projectEnd(project, table.end);
        if (in.earlyWeight[project] == 0 || end >= in.due[project] || in.pinnedStart[task]) {
            return;
        }
        int option = table.option[task];
        int earliest = table.start[task];
        int wish = in.hours[in.people[task][option]].latestStart(
                Math.min(in.due[project], in.deadline[project]) - in.waitAfter[task], in.work[task][option]);
        double before = goal.energy(table, project);
        unbook(task);
        book(task, option, Math.max(earliest, wish));
        if (goal.energy(table, project) >= before) {
            unbook(task);
            book(task, option, earliest);
        }
    }

    /** Places the project's tasks so far anew until their lags hold; failing that, as they were at first. */
    private void meetMaxLags(int first, int last) {
        int[] before = new int[last - first + 1];
        int task = history[last];
        for (int at = first; at <= last; at++) {
            before[at - first] = Math.min(endFrom[history[at]], table.end[history[at]]);
        }
        for (int retry = 0; retry < MOST_LAG_RETRIES; retry++) {
            placeAnew(first, last);
            boolean met = true;
            for (int at = first; at <= last; at++) {
                met &= !layout.hasMaxLag[history[at]] || !delayPredecessors(history[at]);
            }
            if (met && table.end[task] < NEVER) {
                return;
            }
        }
        for (int at = first; at <= last; at++) {
            endFrom[history[at]] = before[at - first];
        }
        placeAnew(first, last);
    }

    private void placeAnew(int first, int last) {
        for (int at = first; at <= last; at++) {
            if (!in.pinnedStart[history[at]]) {
                unbook(history[at]);
            }
            crews.forget(history[at]);
        }
        for (int at = first; at <= last; at++) {
            placeOnce(history[at]);
        }
    }

    /** Asks each predecessor that ends too early for a task to end later, and says whether there was one. */
    private boolean delayPredecessors(int task) {
        boolean delayed = false;
        for (Arc arc : in.predecessors[task]) {
            if (table.start[task] < NEVER
                    && table.start[task] - table.end[arc.task()] > arc.maxLag()
                    && !in.pinnedStart[arc.task()]) {
                delayed = true;
                endFrom[arc.task()] = Math.max(endFrom[arc.task()], table.start[task] - arc.maxLag());
            }
        }
        return delayed;
    }

    private void placeOnce(int task) {
        unbook(task);
        int ready = in.release[task];
        for (int arc = layout.firstPredecessor[task]; arc < layout.firstPredecessor[task + 1]; arc++) {
            ready = Math.max(ready, table.end[layout.predecessor[arc]] + layout.predecessorLag[arc]);
        }
        ready = Math.min(ready, NEVER);
        int option = choose(task, ready);
        crews.commit(task, option);
        book(task, option, readyFor(task, option, ready));
    }

    private int choose(int task, int ready) {
        int option = crews.decided(task);
        if (option != NONE) {
            return option;
        }
        option = wanted == null ? NONE : in.optionOf(task, wanted[task]);
        if (option != NONE && crews.allows(task, option) && !in.mayRunOut[in.people[task][option]]) {
            return option;
        }
        int[] options = layout.quickestOptions[task];
        int tried = Math.min(options.length, MOST_PEOPLE_TRIED);
        double least = Double.POSITIVE_INFINITY;
        int best = crews.reserve(task);
        // Among very many people, an evenly spread sample that differs from task to task will do.
        int offset = task % ((options.length + tried - 1) / tried);
        for (int each = 0; each < tried; each++) {
            option = options[
                    Math.min(
                            options.length - 1,
                            (int) ((long) each * options.length / tried) + (tried < options.length ? offset : 0))];
            int work = in.work[task][option];
            if (ready + work * (1 + taste.workPrice()) >= least) {
                break;
            }
            double price = price(task, option, ready);
            if (price < least && crews.allows(task, option)) {
                least = price;
                best = option;
            }
        }
        return best;
    }

    private double price(int task, int option, int ready) {
        bookings.find(task, option, readyFor(task, option, ready));
        int work = in.work[task][option];
        double price = bookings.end
                + taste.workPrice() * work
                + taste.idlePrice() * Math.min(bookings.idleBefore, layout.meanWork);
        for (int mate : in.crews.tasks()[in.crews.of()[task]]) {
            price += mate == task ? 0 : (layout.stretch + taste.workPrice()) * in.work[mate][option];
        }
        if (goal.hasTaskCosts) {
            price += (taste.thrift() * goal.choiceCost(task, option, bookings.start)
                            + goal.excessCost * Math.max(0, bookings.start - in.latestStart(task, option)))
                    / goal.minuteCost;
        }
        return bookings.end >= NEVER ? Double.MAX_VALUE : price;
    }

    private int readyFor(int task, int option, int ready) {
        return endFrom[task] == 0
                ? ready
                : Math.max(
                        ready,
                        in.hours[in.people[task][option]].earliestStartEndingFrom(
                                endFrom[task], in.work[task][option]));
    }

    private void book(int task, int option, int ready) {
        bookings.find(task, option, ready);
        table.option[task] = option;
        table.lane[task] = bookings.lane;
        table.poolLane[task] = bookings.poolLane;
        table.start[task] = bookings.start;
        table.end[task] = bookings.end;
        bookings.take(table, task);
        booked[task] = true;
    }

    private void unbook(int task) {
        if (booked[task]) {
            bookings.free(table, task);
            booked[task] = false;
        }
    }
}
