package io.staffplan.app.generate;

import io.staffplan.model.internal.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Job shops by Taillard's procedure (1993): each job visits every machine once, for 1 to 99 units. */
@Command(name = "taillard", description = "A job shop by Taillard's procedure, as job-shop text.")
final class TaillardFamily extends Family {
    private static final int MODULUS = Integer.MAX_VALUE;
    private static final int DEFAULT_SIZE = 15;

    @Option(names = "--jobs", paramLabel = "N", description = "Default: 15.")
    private @Nullable Integer jobs;

    @Option(names = "--machines", paramLabel = "N", description = "Default: 15.")
    private @Nullable Integer machines;

    @Option(names = "--published", paramLabel = "NAME", description = "One of ta01 to ta80, from its published seeds.")
    private @Nullable String published;

    /** Taillard's random numbers: Park and Miller's minimal standard. */
    private static final class Lehmer {
        private long state;

        Lehmer(int seed) {
            state = seed;
        }

        int between(int least, int most) {
            state = state * 16_807 % MODULUS;
            return least + (int) ((double) state / MODULUS * (most - least + 1));
        }
    }

    @Override
    void check(Faults faults) {
        checkRange(faults, "--jobs", size(jobs), 1, 2000);
        checkRange(faults, "--machines", size(machines), 1, 100);
        if (published != null && !publishedSeeds().containsKey(published)) {
            faults.add("--published", published, "is not one of Taillard's job shops", "Use ta01 to ta80.");
        }
        if (published != null && (jobs != null || machines != null)) {
            faults.add("--published", published, "has its own size", "Leave out --jobs and --machines.");
        }
    }

    @Override
    String name(long ownSeed) {
        return (published != null ? published : "taillard-" + size(jobs) + "x" + size(machines) + "-" + ownSeed)
                + ".txt";
    }

    @Override
    String text(long ownSeed) {
        if (published != null) {
            int[] row = Stream.of(publishedSeeds().getProperty(published).split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return shop(row[0], row[1], new Lehmer(row[2]), new Lehmer(row[3]));
        }
        Random random = randomOf(ownSeed);
        return shop(
                size(jobs),
                size(machines),
                new Lehmer(between(random, 1, MODULUS - 1)),
                new Lehmer(between(random, 1, MODULUS - 1)));
    }

    private static String shop(int jobCount, int machineCount, Lehmer times, Lehmer routes) {
        StringBuilder text = new StringBuilder(jobCount + " " + machineCount + "\n");
        for (int job = 0; job < jobCount; job++) {
            List<Integer> route =
                    new ArrayList<>(IntStream.range(0, machineCount).boxed().toList());
            for (int step = 0; step < machineCount; step++) {
                Collections.swap(route, step, routes.between(step, machineCount - 1));
                text.append(route.get(step))
                        .append(' ')
                        .append(times.between(1, 99))
                        .append(step + 1 < machineCount ? ' ' : '\n');
            }
        }
        return text.toString();
    }

    private static int size(@Nullable Integer given) {
        return Objects.requireNonNullElse(given, DEFAULT_SIZE);
    }

    private static Properties publishedSeeds() {
        try (InputStream table = TaillardFamily.class.getResourceAsStream("taillard.properties")) {
            Properties seeds = new Properties();
            seeds.load(table);
            return seeds;
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
