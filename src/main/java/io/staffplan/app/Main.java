package io.staffplan.app;

import io.staffplan.app.bench.BenchCommand;
import io.staffplan.app.cli.CheckCommand;
import io.staffplan.app.cli.ExitCode;
import io.staffplan.app.cli.ExplainCommand;
import io.staffplan.app.cli.RosterCommand;
import io.staffplan.app.cli.SolveCommand;
import io.staffplan.app.generate.GenerateCommand;
import io.staffplan.app.server.ServeCommand;
import io.staffplan.model.BadInputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. A command refuses its input by throwing a {@link BadInputException}. */
@Command(
        name = "staffplan",
        description = "Plans who does what, and when, across projects.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            RosterCommand.class,
            GenerateCommand.class,
            BenchCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int exitCode = run(out, err, args);
        // A server's threads outlive its command.
        if (exitCode != ExitCode.DONE) {
            System.exit(exitCode);
        }
    }

    /** Runs one command, and returns its {@link ExitCode}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((refusal, arguments) -> refuse(refusal))
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        if (failure instanceof BadInputException) {
                            err.println(failure.getMessage());
                            return ExitCode.BAD_INPUT;
                        }
                        throw failure;
                    })
                    .execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int refuse(ParameterException refusal) {
        CommandLine command = refusal.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(refusal.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(refusal, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Staffplan " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
