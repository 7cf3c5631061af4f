package io.staffplan.solve.internal.propagation;

import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The starts that each task has left, holes included, under forward checking by blocks. Immutable, so a search goes back
 * by keeping the earlier one. The projects must be chains without lags.
 */
public final class StartDomains {
    /** Keeps the domains along one path within about 125 MB. */
    private static final long MOST_BITS = 1_000_000_000;

    private static final int BITS_OF_AN_EMPTY_SET = 320;

    /** When a task starts at {@code t}, the other {@code task} cannot start from {@code t + from} up to {@code t + until}. */
    public record Block(int task, int from, int until) {}

    private final Block[][] blocks;
    private final BitSet[] starts;
    private final BitSet future;

    private StartDomains(Block[][] blocks, BitSet[] starts, BitSet future) {
        this.blocks = blocks;
        this.starts = starts;
        this.future = future;
    }

    /** Whether a model's windows are narrow enough to list. */
    public static boolean fit(Model model) {
        return bitsFor(model) <= MOST_BITS;
    }

    /** Each task's window in a model. Refuses windows that do not {@link #fit}. */
    public static StartDomains of(Model model) {
        Instance instance = model.shop.instance;
        Faults faults = new Faults();
        Shop.limit(faults, "start times to keep track of", bitsFor(model), MOST_BITS);
        faults.throwIfAny("The request");

        Block[][] blocks = new Block[instance.taskCount][];
        BitSet[] starts = new BitSet[blocks.length];
        for (int task = 0; task < blocks.length; task++) {
            blocks[task] = blocksOf(model.shop, task);
            starts[task] = new BitSet();
            starts[task].set(model.earliestStart(task), model.latestStart(task) + 1);
        }
        BitSet future = new BitSet();
        future.set(0, blocks.length);
        return new StartDomains(blocks, starts, future);
    }

    /** Not to be changed. */
    public BitSet startsOf(int task) {
        return starts[task];
    }

    public int earliest(int task) {
        return starts[task].nextSetBit(0);
    }

    public int[] earliestStarts() {
        return IntStream.range(0, starts.length).map(this::earliest).toArray();
    }

    /** Whether a task is not placed yet. */
    public boolean isFuture(int task) {
        return future.get(task);
    }

    public int[] futureTasks() {
        return future.stream().toArray();
    }

    public boolean isComplete() {
        return future.isEmpty();
    }

    /** Whether some person or pool has more work than fits between these starts. */
    public boolean overloads(Shop shop) {
        return !Overload.isAbsent(shop, this::earliest, task -> starts[task].length() - 1);
    }

    public Block[] blocksOf(int task) {
        return blocks[task];
    }

    /** Fixes a task's start and checks forwards. Null, here and below, if some task is left without a start. */
    public @Nullable StartDomains placing(int task, int start) {
        StartDomains next = new StartDomains(blocks, starts.clone(), (BitSet) future.clone());
        next.future.clear(task);
        next.starts[task] = new BitSet();
        next.starts[task].set(start);
        return next.remove(blocks[task], start) ? next : null;
    }

    /** Takes blocks, counted from a minute, out of the domains of future tasks. */
    public @Nullable StartDomains without(Block[] removed, int minute) {
        StartDomains next = new StartDomains(blocks, starts.clone(), future);
        return next.remove(removed, minute) ? next : null;
    }

    /** Keeps only the starts that pass each task's test. */
    public @Nullable StartDomains keeping(IntFunction<IntPredicate> testOfTask) {
        BitSet[] kept = new BitSet[starts.length];
        for (int task = 0; task < kept.length; task++) {
            kept[task] = new BitSet();
            starts[task].stream().filter(testOfTask.apply(task)).forEach(kept[task]::set);
        }
        return Stream.of(kept).anyMatch(BitSet::isEmpty) ? null : new StartDomains(blocks, kept, future);
    }

    private boolean remove(Block[] removed, int minute) {
        for (Block block : removed) {
            int from = Math.max(0, minute + block.from);
            int until = Math.min(starts[block.task].length(), minute + block.until);
            if (future.get(block.task) && from < until && starts[block.task].nextSetBit(from) < until) {
                BitSet left = (BitSet) starts[block.task].clone();
                left.clear(from, until);
                starts[block.task] = left;
                if (left.isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Placing a task may copy the domain of each task that it bears on. */
    private static long bitsFor(Model model) {
        Shop shop = model.shop;
        Instance instance = shop.instance;
        long bits = 0;
        for (int task = 0; task < instance.taskCount; task++) {
            int project = instance.project[task];
            long neighbours = instance.firstTask[project + 1] - (long) instance.firstTask[project];
            neighbours += shop.machines[instance.people[task][0]].length;
            neighbours += instance.pool[task] == Instance.NONE ? 0 : shop.pools[instance.pool[task]].length;
            bits += neighbours * (model.latestStart(task) + BITS_OF_AN_EMPTY_SET);
        }
        return bits;
    }

    /** Forward checking looks only one constraint ahead, so each task is tied to all others of its job. */
    private static Block[] blocksOf(Shop shop, int task) {
        Instance instance = shop.instance;
        int job = instance.project[task];
        List<Block> blocks = new ArrayList<>();
        int distance = 0;
        for (int later = task + 1; later < instance.firstTask[job + 1]; later++) {
            distance += shop.work(later - 1);
            blocks.add(new Block(later, -WorkingTime.NEVER, distance));
        }
        distance = 0;
        for (int earlier = task - 1; earlier >= instance.firstTask[job]; earlier--) {
            distance += shop.work(earlier);
            blocks.add(new Block(earlier, 1 - distance, WorkingTime.NEVER));
        }
        for (int rival : shop.machines[instance.people[task][0]]) {
            if (shop.work(task) > 0 && shop.areUnordered(task, rival)) {
                blocks.add(new Block(rival, 1 - shop.work(rival), shop.work(task)));
            }
        }
        return blocks.toArray(Block[]::new);
    }
}
