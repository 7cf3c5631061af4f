package io.staffplan.camunda.internal.rest;

import io.staffplan.format.BadValueException;
import io.staffplan.format.Dates;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Absence;
import io.staffplan.model.Pin;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Readers of what several requests hold, in their bodies or their parameters. */
final class RequestFields {
    private RequestFields() {}

    static Function<String, Integer> within(int least, int most) {
        return text -> {
            int number = Values.whole(text);
            if (number < least || number > most) {
                throw new BadValueException(
                        text, "is out of range", "Use a number from " + least + " to " + most + ".");
            }
            return number;
        };
    }

    static String required(Fields fields, String name) {
        return fields.require(name).text(name).orElse("");
    }

    static Absence absence(Fields fields) {
        LocalDate from = fields.require("from").value("from", Dates::day).orElse(LocalDate.EPOCH);
        return new Absence(
                from,
                fields.value("to", Dates::day).orElse(from),
                fields.value("hours", Dates::shift).orElse(null));
    }

    static Pin pin(Fields fields, ZoneId zone) {
        return new Pin(fields.text("assignee").orElse(null), start(fields, "start", zone));
    }

    /** A bare date is the start of that day. */
    static @Nullable Instant start(Fields fields, String name, ZoneId zone) {
        return fields.value(name, text -> Dates.start(text, zone)).orElse(null);
    }

    /** A bare date is the end of that day. */
    static @Nullable Instant end(Fields fields, String name, ZoneId zone) {
        return fields.value(name, text -> Dates.end(text, zone)).orElse(null);
    }
}
