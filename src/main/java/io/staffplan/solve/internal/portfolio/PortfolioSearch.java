package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.IdlePrice;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Pace;
import io.staffplan.solve.internal.Score;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.bound.CheapestPeople;
import java.util.Arrays;

/** The search for any problem: a first plan at once, and then rounds of building and annealing on every thread. */
public final class PortfolioSearch {
    final Search search;
    final Layout layout;
    final Elite elite = new Elite();

    /** Offers the search a first plan, whatever its limits. */
    public PortfolioSearch(Instance instance, Search search) {
        this.search = search;
        layout = new Layout(instance);
        Goal goal = new Goal(layout, search.anchor(), 0, Goal.FIRST_STRICTNESS);
        Anchor anchor = search.anchor();
        if (anchor != null) {
            offer(new Rebuilder(layout, goal).around(anchor, goal, WorkingTime.NEVER));
        } else {
            offer(new FreshStarts(this, new Rebuilder(layout, goal), new Pace(search), new Dice(search.random(0)))
                    .atOnce(goal));
        }
        if (instance.objective == Objective.COST) {
            int[] allNew = new int[instance.taskCount];
            Arrays.fill(allNew, WorkingTime.NEVER);
            offer(new Rebuilder(layout, goal)
                    .around(
                            new Anchor(
                                    new CheapestPeople(instance).people(),
                                    allNew,
                                    0,
                                    new double[instance.taskCount],
                                    IdlePrice.FREE),
                            goal,
                            0));
        }
    }

    /** The work of one thread, up to a share of the limits. */
    public void work(int worker, double until) {
        if (!search.shouldStop(0)) {
            new Rounds(this, new Dice(search.random(worker)), until).run();
        }
    }

    /** Nobody may change the timetable afterwards. */
    void offer(Timetable table) {
        elite.add(table, Score.of(layout.instance, table.schedule(), search.anchor()));
        search.offer(table.schedule());
    }
}
