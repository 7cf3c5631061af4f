package io.staffplan.model;

import java.util.List;
import java.util.stream.Collectors;

/** An input that was refused as a whole. Its message lists every fault. */
@PublicApi
public final class BadInputException extends RuntimeException {
    private final List<Fault> faults;

    /** Takes what was read, such as {@code The problem}, and at least one fault. */
    public BadInputException(String subject, List<Fault> faults) {
        super(faults.stream()
                .map(fault -> "\n  - " + fault)
                .collect(Collectors.joining("", subject + " has " + count(faults) + ":", "")));
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }

    private static String count(List<Fault> faults) {
        return faults.size() == 1 ? "1 fault" : faults.size() + " faults";
    }
}
