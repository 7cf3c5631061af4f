package io.staffplan.app.cli;

import io.staffplan.format.ProblemFile;
import io.staffplan.format.ProblemJson;
import io.staffplan.format.ShopOptions;
import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.internal.Faults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a problem. */
final class ProblemArguments {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Problem JSON, job-shop text or .fjs; - for standard input.")
    private String file = "";

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "In place of the file's: tardiness, earliness-tardiness, flowtime, makespan or cost.")
    private @Nullable String objective;

    @Option(names = "--operators", paramLabel = "P", description = "Shop text: every task needs one of P operators.")
    private @Nullable Integer operators;

    @Option(
            names = "--max-lag",
            paramLabel = "Y",
            description = "Shop text: a job waits at most Y times its mean duration between tasks; 0 is no-wait.")
    private @Nullable Double maxLag;

    /** Refuses the faults found so far together with those of the file. */
    ProblemFile read(Faults faults) {
        Optional<Objective> chosen = Optional.ofNullable(objective)
                .flatMap(name -> Values.read("--objective", name, ProblemJson::objective, faults));
        ProblemFile read;
        try {
            read = ProblemFile.read(file, bytesOf(file), new ShopOptions(operators, maxLag));
        } catch (BadInputException e) {
            if (faults.isEmpty()) {
                throw e;
            }
            faults.addAll(e.faults());
            throw new BadInputException("The request", faults.list());
        }
        faults.throwIfAny("The request");
        return new ProblemFile(chosen.map(read.problem()::withObjective).orElse(read.problem()), read.isShop());
    }

    boolean isFile(Path other) {
        return Path.of(file)
                .toAbsolutePath()
                .normalize()
                .equals(other.toAbsolutePath().normalize());
    }

    static byte[] bytesOf(String file) {
        try {
            return file.equals("-") ? Text.bytesOf("Standard input", System.in) : Text.bytesOf(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
