package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.Dates;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Absence;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** When each person works and is away, as moments, so that a page needs no calendar logic. */
final class WorkingTimeView {
    private static final Duration LONGEST = Duration.ofDays(3 * 366);

    private record Range(Instant from, Instant to) {}

    private final Roster roster;
    private final ZoneId zone;
    private final Range range;
    private final Timeline timeline;

    private WorkingTimeView(Roster roster, ZoneId zone, Range range) {
        this.roster = roster;
        this.zone = zone;
        this.range = range;
        timeline = new Timeline(range.from(), zone, roster);
    }

    static JsonNode of(Call call) {
        Range range = call.parameters(query -> rangeOf(query, call));
        return new WorkingTimeView(call.portfolio().roster(), call.zone(), range).tree();
    }

    private static Range rangeOf(Fields query, Call call) {
        Instant from = query.value("from", text -> Dates.start(text, call.zone()))
                .orElseGet(() -> call.plan().problem().start())
                .truncatedTo(ChronoUnit.MINUTES);
        Instant latest = from.plus(LONGEST);
        Instant to = query.value("to", text -> Dates.end(text, call.zone()))
                .orElseGet(() -> call.plan().plan().tasks().stream()
                        .map(row -> row.end().isAfter(latest) ? latest : row.end())
                        .reduce(from, (one, other) -> one.isAfter(other) ? one : other));
        if (to.isBefore(from) || to.isAfter(latest)) {
            query.fault("to", to, "is not within three years after " + from, "Ask for a shorter range.");
        }
        return new Range(from, to);
    }

    private JsonNode tree() {
        ObjectNode tree = Json.object()
                .put("from", range.from().toString())
                .put("to", range.to().toString());
        ArrayNode patterns = tree.putArray("patterns");
        Map<WorkingTime, Integer> positions = new HashMap<>();
        return tree.set("staff", Json.array(roster.staff(), person -> {
            int position = positions.computeIfAbsent(timeline.workingTime(person), hours -> {
                addSpans(hours, patterns.addArray());
                return patterns.size() - 1;
            });
            return Json.object().put("id", person.id()).put("pattern", position).set("absences", absences(person));
        }));
    }

    private void addSpans(WorkingTime hours, ArrayNode spans) {
        int end = timeline.floor(range.to());
        for (int opens = hours.nextWorking(0); opens < end; ) {
            int closes = Math.min(end, hours.nextBreak(opens));
            spans.add(Views.span(timeline.instant(opens), timeline.instant(closes)));
            opens = hours.nextWorking(closes);
        }
    }

    private JsonNode absences(Person person) {
        ZoneId local = roster.calendars().stream()
                .filter(calendar -> calendar.id().equals(person.calendar()))
                .map(WorkCalendar::zone)
                .findFirst()
                .orElse(zone);
        List<Range> spans = person.absences().stream()
                .flatMap(absence -> spansOf(absence, local))
                .filter(span -> span.to().isAfter(range.from()) && span.from().isBefore(range.to()))
                .toList();
        return Json.array(spans, span -> Views.span(span.from(), span.to()));
    }

    private Stream<Range> spansOf(Absence absence, ZoneId local) {
        Shift hours = absence.hours();
        if (hours == null) {
            return Stream.of(new Range(
                    Shift.WHOLE_DAY.opensOn(absence.from(), local), Shift.WHOLE_DAY.closesAfter(absence.to(), local)));
        }
        return LocalDate.ofInstant(range.from(), local)
                .minusDays(1)
                .datesUntil(LocalDate.ofInstant(range.to(), local).plusDays(1))
                .filter(absence::covers)
                .map(day -> new Range(hours.opensOn(day, local), hours.closesAfter(day, local)));
    }
}
