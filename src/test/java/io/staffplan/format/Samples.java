package io.staffplan.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Stored files, and the faults that bad ones cause. */
public final class Samples {
    private Samples() {}

    /** A resource of this package, with the line ends that it was stored with. */
    static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The faults with which the action is refused, in words. */
    public static List<String> faultsOf(Runnable action) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, action::run);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults().stream().map(Fault::toString).toList();
    }
}
