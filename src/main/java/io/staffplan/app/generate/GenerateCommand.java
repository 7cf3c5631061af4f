package io.staffplan.app.generate;

import io.staffplan.model.BadInputException;
import io.staffplan.model.internal.Faults;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Makes instances. Each kind is a sub-command. */
@Command(
        name = "generate",
        description = "Makes problem files.",
        subcommands = {PortfolioFamily.class, TaillardFamily.class, SadehFamily.class, OperatorsFamily.class})
public final class GenerateCommand {
    private GenerateCommand() {}

    /**
     * The family that arguments such as {@code taillard --jobs 20} describe.
     *
     * @throws BadInputException if they describe none
     */
    public static Family familyOf(String arguments) {
        Faults faults = new Faults();
        String fix = "See: staffplan generate --help";
        try {
            CommandLine.ParseResult kind = new CommandLine(new GenerateCommand())
                    .setExpandAtFiles(false)
                    .parseArgs(arguments.strip().split("\\s+"))
                    .subcommand();
            Family family = (Family) kind.commandSpec().userObject();
            family.requireValid();
            return family;
        } catch (CommandLine.ParameterException refusal) {
            faults.add("generate", arguments, "is refused (" + refusal.getMessage() + ")", fix);
            throw new BadInputException("The request", faults.list());
        }
    }
}
