package io.staffplan.robust;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import io.staffplan.model.internal.Faults;
import io.staffplan.robust.internal.forecast.MonteCarlo;
import java.util.List;
import java.util.Optional;

/**
 * The ends of a plan's projects over many simulated futures.
 *
 * @param projects in the problem's order; one with a parked task, or with nothing left to do, has no forecast
 */
@PublicApi
public record Forecast(int runs, List<ProjectForecast> projects) {
    public static final int MOST_RUNS = 100_000;

    public Forecast {
        projects = List.copyOf(projects);
    }

    /** Simulates a plan that is valid for its problem. The same arguments always give the same forecast. */
    public static Forecast of(Problem problem, Plan plan, Uncertainty uncertainty, int runs, long seed) {
        Faults faults = new Faults();
        if (runs < 1 || runs > MOST_RUNS) {
            faults.add("runs", runs, "is out of range", "Use a number from 1 to " + MOST_RUNS + ".");
        }
        for (Uncertainty.Arrivals arrivals : uncertainty.arrivals()) {
            if (!(arrivals.perDay() >= 0 && Double.isFinite(arrivals.perDay()))) {
                faults.add(
                        "arrivals of " + arrivals.project().label(),
                        arrivals.perDay(),
                        "is not a rate",
                        "Use 0 or more a day.");
            }
        }
        faults.throwIfAny("The request");
        return new Forecast(runs, MonteCarlo.forecast(problem, plan, uncertainty, runs, seed));
    }

    public Optional<ProjectForecast> project(String id) {
        return projects.stream().filter(one -> one.project().equals(id)).findFirst();
    }
}
