package io.staffplan.model;

/**
 * One thing wrong with an input.
 *
 * @param name where it is, in the user's terms, such as {@code project "shop", task "build", work}
 * @param value what stands there; empty if the fault is that nothing does
 * @param reason why it cannot be used, worded to follow the value: {@code is negative}
 * @param fix what to do about it, as a sentence
 */
@PublicApi
public record Fault(String name, String value, String reason, String fix) {
    private static final int LONGEST_VALUE_SHOWN = 200;

    @Override
    public String toString() {
        String shown = value.length() > LONGEST_VALUE_SHOWN ? value.substring(0, LONGEST_VALUE_SHOWN) + "..." : value;
        return name + ": " + (value.isEmpty() ? "" : '"' + shown + "\" ") + reason + ". " + fix;
    }
}
