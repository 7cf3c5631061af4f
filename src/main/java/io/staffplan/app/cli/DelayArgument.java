package io.staffplan.app.cli;

import io.staffplan.format.Durations;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.internal.Faults;
import io.staffplan.robust.BufferOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The longest delay that robustness is measured against. */
final class DelayArgument {
    @Option(
            names = "--max-delay",
            paramLabel = "N",
            description =
                    "Robustness counts delays up to N minutes, or a duration such as 2h. Default: a tenth of the longest task.")
    private @Nullable String maxDelay;

    boolean isGiven() {
        return maxDelay != null;
    }

    /** Adds a fault for each bad value, and then returns the defaults. */
    BufferOptions options(double slack, Faults faults) {
        Optional<Integer> minutes = Optional.ofNullable(maxDelay)
                .flatMap(text -> Values.read("--max-delay", text, DelayArgument::minutesOf, faults));
        try {
            BufferOptions options = BufferOptions.forFile(slack);
            return minutes.map(options::withMaxDelay).orElse(options);
        } catch (BadInputException e) {
            faults.addAll(e.faults());
            return BufferOptions.forFile(0);
        }
    }

    private static int minutesOf(String text) {
        return text.chars().anyMatch(Character::isLetter) ? Durations.work(text) : Values.whole(text);
    }
}
