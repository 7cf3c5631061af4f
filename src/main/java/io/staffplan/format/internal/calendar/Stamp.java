package io.staffplan.format.internal.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.staffplan.format.BadValueException;
import io.staffplan.format.Dates;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.fortuna.ical4j.model.Recur;
import org.jspecify.annotations.Nullable;

/**
 * A date or a time in an iCalendar file.
 *
 * @param zone the zone's name as the file has it; null for a day, and for a time that is local wherever it is read
 */
record Stamp(LocalDateTime local, boolean isDay, @Nullable String zone) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss").withResolverStyle(ResolverStyle.STRICT);
    private static final Map<String, String> WINDOWS_ZONES = windowsZones();

    static Stamp of(Event.Property property) {
        return of(property.value(), property.zone());
    }

    static Stamp of(String text, @Nullable String zone) {
        String typed = text.strip().toUpperCase(Locale.ROOT);
        try {
            if (!typed.contains("T")) {
                return new Stamp(LocalDateTime.parse(typed + "T000000", TIME), true, null);
            }
            return new Stamp(
                    LocalDateTime.parse(typed.replace("Z", ""), TIME), false, typed.endsWith("Z") ? "UTC" : zone);
        } catch (DateTimeParseException e) {
            throw new BadValueException(text, "is not an iCalendar date", "Write one as 20270304 or 20270304T090000.");
        }
    }

    Stamp at(LocalDateTime other) {
        return new Stamp(other, isDay, zone);
    }

    /** This time on the clock of another stamp. */
    LocalDateTime onClockOf(Stamp other) {
        return zone == null || other.zone == null || zone.equals(other.zone) ? local : in(zoneNamed(other.zone));
    }

    LocalDateTime in(ZoneId reader) {
        return zone == null
                ? local
                : LocalDateTime.ofInstant(local.atZone(zoneNamed(zone)).toInstant(), reader);
    }

    /** Knows Outlook's names, and names behind a vendor's prefix such as {@code /mozilla.org/20050126_1/}. */
    private static ZoneId zoneNamed(String name) {
        String id = WINDOWS_ZONES.getOrDefault(name, name);
        return Dates.zone(id.startsWith("/") ? id.replaceFirst("^.*?/(?=[A-Z][a-z]+/)", "") : id);
    }

    /** Reads the table that ical4j ships, whose lines are {@code name;display name=zone}. */
    private static Map<String, String> windowsZones() {
        Map<String, String> zones = new HashMap<>();
        try (InputStream table =
                Recur.class.getResourceAsStream("/net/fortuna/ical4j/transform/compliance/msTimezones")) {
            new String(table == null ? new byte[0] : table.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("[;=]", -1))
                    .filter(parts -> parts.length == 3 && !parts[0].startsWith("UTC"))
                    .forEach(parts -> List.of(parts[0], parts[1]).forEach(name -> zones.put(name, parts[2].strip())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return zones;
    }
}
