package io.staffplan.app.generate;

import io.staffplan.app.cli.ExitCode;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import io.staffplan.model.internal.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A kind of instance with its settings. The same settings and seed give the same file. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public abstract class Family implements Callable<Integer> {
    public static final int MOST_FILES = 10_000;

    @Spec
    private CommandSpec command;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--count", paramLabel = "N", description = "So many files, with rising seeds. Needs --folder.")
    private int count = 1;

    @Option(names = "--folder", paramLabel = "DIR", description = "Writes files there, not to standard output.")
    private @Nullable Path folder;

    Family() {}

    /** The file name of the instance with this number, from 0. */
    public final String fileName(int number) {
        return name(seed + number);
    }

    public final String fileText(int number) {
        return text(seed + number);
    }

    abstract String name(long ownSeed);

    abstract String text(long ownSeed);

    abstract void check(Faults faults);

    @Override
    public final Integer call() {
        requireValid();
        if (folder == null) {
            command.commandLine().getOut().print(fileText(0));
            return ExitCode.DONE;
        }
        try {
            Files.createDirectories(folder);
            for (int number = 0; number < count; number++) {
                Path file = Files.writeString(folder.resolve(fileName(number)), fileText(number));
                command.commandLine().getOut().println(file);
            }
        } catch (IOException cause) {
            throw new BadInputException(
                    "The request",
                    List.of(new Fault(
                            "--folder",
                            folder.toString(),
                            "cannot be written (" + cause + ")",
                            "Name another folder.")));
        }
        return ExitCode.DONE;
    }

    final void requireValid() {
        Faults faults = new Faults();
        checkRange(faults, "--count", count, 1, MOST_FILES);
        if (count > 1 && folder == null) {
            faults.add("--count", count, "asks for several files", "Add --folder.");
        }
        check(faults);
        faults.throwIfAny("The request");
    }

    static void checkRange(Faults faults, String name, long value, int least, int most) {
        if (value < least || value > most) {
            faults.add(name, value, "is out of range", "Use a number from " + least + " to " + most + ".");
        }
    }

    /** {@link Random}'s algorithm is fixed for every JDK. The seed is mixed, so that neighbours are not alike. */
    static Random randomOf(long ownSeed) {
        long mixed = (ownSeed + 1) * 0x9E3779B97F4A7C15L;
        return new Random(mixed ^ (mixed >>> 29));
    }

    static int between(Random random, int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
