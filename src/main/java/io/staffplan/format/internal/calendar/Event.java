package io.staffplan.format.internal.calendar;

import io.staffplan.format.internal.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import org.jspecify.annotations.Nullable;

/**
 * The properties of one VEVENT, as text. Only ical4j's parser is used, and not its model, whose zone registry may fetch
 * definitions from the network and is configured for the whole JVM.
 */
record Event(int number, List<Property> properties) {
    static final String SUBJECT = "The calendar";

    /** Spaces at the end of a line that the next does not continue. */
    private static final Pattern TRAILING_SPACE = Pattern.compile("(?<![ \t])[ \t]++(?=\r\n[^ \t])");

    record Property(String name, String value, @Nullable String zone) {}

    static List<Event> allIn(String text) {
        String lines = text.lines()
                        .filter(line -> !line.isBlank())
                        .collect(Collectors.joining("\r\n"))
                        .strip() + "\r\n";
        if (!lines.regionMatches(true, 0, "BEGIN:VCALENDAR", 0, "BEGIN:VCALENDAR".length())) {
            throw Text.refusal(SUBJECT, "does not begin with BEGIN:VCALENDAR", "Export the calendar as an .ics file.");
        }
        if (!lines.toUpperCase(Locale.ROOT).endsWith("END:VCALENDAR\r\n")) {
            throw Text.refusal(SUBJECT, "does not end with END:VCALENDAR", "It may be cut off. Export it again.");
        }
        Collector collector = new Collector();
        try {
            new CalendarParserImpl()
                    .parse(
                            new UnfoldingReader(new StringReader(
                                    TRAILING_SPACE.matcher(lines).replaceAll(""))),
                            collector);
        } catch (IOException | ParserException e) {
            throw Text.refusal(SUBJECT, "is not valid iCalendar. " + e.getMessage(), "Export it again, whole.");
        }
        return collector.events;
    }

    Optional<Property> first(String name) {
        return all(name).findFirst();
    }

    Stream<Property> all(String name) {
        return properties.stream().filter(property -> property.name().equalsIgnoreCase(name));
    }

    String text(String name) {
        return first(name).map(Property::value).orElse("");
    }

    String where() {
        return "event " + number + (text("SUMMARY").isEmpty() ? "" : " \"" + text("SUMMARY") + "\"");
    }

    private static final class Collector implements ContentHandler {
        private static final int DEEPEST_NESTING = 8;

        private final List<Event> events = new ArrayList<>();
        private final Deque<String> open = new ArrayDeque<>();
        private String value = "";
        private @Nullable String zone;

        @Override
        public void startCalendar() {
            open.clear();
        }

        @Override
        public void endCalendar() {
            open.clear();
        }

        @Override
        public void startComponent(String name) {
            open.push(name);
            if (open.size() > DEEPEST_NESTING) {
                throw new IllegalArgumentException("It is nested deeper than the limit of " + DEEPEST_NESTING);
            }
            if (isInEvent()) {
                events.add(new Event(events.size() + 1, new ArrayList<>()));
            }
        }

        @Override
        public void endComponent(String name) {
            open.poll();
        }

        @Override
        public void startProperty(String name) {
            value = "";
            zone = null;
        }

        @Override
        public void propertyValue(String text) {
            value = text.strip();
        }

        @Override
        public void parameter(String name, String text) {
            if (name.equalsIgnoreCase("TZID")) {
                zone = text.replace("\"", "");
            }
        }

        @Override
        public void endProperty(String name) {
            if (isInEvent()) {
                events.get(events.size() - 1).properties().add(new Property(name, value, zone));
            }
        }

        private boolean isInEvent() {
            return "VEVENT".equalsIgnoreCase(open.peek());
        }
    }
}
