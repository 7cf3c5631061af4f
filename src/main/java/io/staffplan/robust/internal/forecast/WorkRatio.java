package io.staffplan.robust.internal.forecast;

import io.staffplan.model.Task;
import io.staffplan.model.WorkRange;
import io.staffplan.robust.Spread;
import java.util.SplittableRandom;

/** Draws a task's actual work, as a multiple of its estimate. */
interface WorkRatio {
    double draw(SplittableRandom random);

    /** A three-point estimate is the modeller's word on this very task, so it goes before any measured spread. */
    static WorkRatio of(Task task, Spread spread) {
        WorkRange range = task.workRange();
        if (range == null || task.work() == 0) {
            return random -> spread.ratioAt(random.nextGaussian());
        }
        return pert((double) range.least() / task.work(), (double) range.most() / task.work());
    }

    /** The beta distribution of Malcolm, Roseboom, Clark and Fazar (1959), with its mode at 1. */
    private static WorkRatio pert(double least, double most) {
        if (most <= least) {
            return random -> 1;
        }
        double mode = Math.max(0, Math.min(1, (1 - least) / (most - least)));
        double peak = density(mode, mode);
        return random -> {
            double share;
            do {
                share = random.nextDouble();
            } while (random.nextDouble() * peak > density(share, mode));
            return least + share * (most - least);
        };
    }

    private static double density(double share, double mode) {
        return Math.pow(share, 4 * mode) * Math.pow(1 - share, 4 * (1 - mode));
    }
}
