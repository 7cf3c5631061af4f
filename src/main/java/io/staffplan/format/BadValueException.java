package io.staffplan.format;

import io.staffplan.model.Fault;
import io.staffplan.model.PublicApi;

/** A single value that cannot be read. Whoever knows where it stood turns it into a {@link Fault}. */
@PublicApi
public final class BadValueException extends IllegalArgumentException {
    private final String value;
    private final String reason;
    private final String fix;

    public BadValueException(String value, String reason, String fix) {
        super('"' + value + "\" " + reason + ". " + fix);
        this.value = value;
        this.reason = reason;
        this.fix = fix;
    }

    public Fault faultAt(String name) {
        return new Fault(name, value, reason, fix);
    }
}
