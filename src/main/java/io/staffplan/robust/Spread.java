package io.staffplan.robust;

import io.staffplan.model.PublicApi;
import io.staffplan.model.internal.Faults;

/**
 * How actual work compares with its estimate: their ratio is log-normal.
 *
 * @param median the median of that ratio
 * @param sigma the standard deviation of its logarithm
 */
@PublicApi
public record Spread(double median, double sigma) {
    /** Work that takes just what was estimated. */
    public static final Spread NONE = new Spread(1, 0);

    public Spread {
        Faults faults = new Faults();
        if (!(median > 0 && Double.isFinite(median))) {
            faults.add("median", median, "is out of range", "Use a ratio above 0, such as 1.");
        }
        if (!(sigma >= 0 && Double.isFinite(sigma))) {
            faults.add("sigma", sigma, "is out of range", "Use 0 or more, such as 0.35.");
        }
        faults.throwIfAny("The spread");
    }

    /** The ratio that lies this many standard deviations above the median. */
    public double ratioAt(double deviations) {
        return median * Math.exp(sigma * deviations);
    }
}
