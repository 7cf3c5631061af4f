package io.staffplan.solve.internal.branchandbound;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.propagation.Shop;
import java.math.BigInteger;
import java.util.function.IntPredicate;

/** Algorithm 2: a task need only start at a release plus the work of some of the tasks that can come before it. */
final class PossibleStarts {
    private final Shop shop;
    private int job = Instance.NONE;
    /** Bit {@code t} says whether the other jobs' tasks can add up to {@code t}. */
    private BigInteger ofOtherJobs = BigInteger.ZERO;

    PossibleStarts(Shop shop) {
        this.shop = shop;
    }

    /** Quickest when asked job by job. */
    IntPredicate of(int task) {
        Instance instance = shop.instance;
        if (job != instance.project[task]) {
            job = instance.project[task];
            BigInteger releases = BigInteger.ZERO;
            for (int release : instance.release) {
                releases = releases.setBit(release);
            }
            ofOtherJobs = adding(
                    adding(releases, 0, instance.firstTask[job]), instance.firstTask[job + 1], instance.taskCount);
        }
        return adding(ofOtherJobs, instance.firstTask[job], task)::testBit;
    }

    private BigInteger adding(BigInteger sums, int fromTask, int untilTask) {
        BigInteger more = sums;
        for (int task = fromTask; task < untilTask; task++) {
            more = more.or(more.shiftLeft(shop.work(task)));
        }
        return more;
    }
}
