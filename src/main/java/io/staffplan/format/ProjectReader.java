package io.staffplan.format;

import io.staffplan.format.internal.json.Fields;
import io.staffplan.model.Link;
import io.staffplan.model.Pin;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the projects of one problem from JSON. */
final class ProjectReader {
    private static final Durations.Estimate NO_WORK = new Durations.Estimate(0, null);

    // A large file repeats a few values many times.
    private final Function<String, Durations.Estimate> estimate = remembering(Durations::estimate);
    private final Function<String, Integer> work = remembering(Durations::work);
    private final Function<String, Integer> elapsed = remembering(Durations::elapsed);
    private final Function<String, Instant> start;
    private final Function<String, Instant> end;

    ProjectReader(@Nullable ZoneId zone) {
        start = remembering(text -> Dates.start(text, zone));
        end = remembering(text -> Dates.end(text, zone));
    }

    Project projectOf(Fields fields) {
        return new Project(
                fields.id(),
                fields.text("name").orElse(null),
                fields.value("release", start).orElse(null),
                fields.value("due", end).orElse(null),
                fields.value("deadline", end).orElse(null),
                fields.number("lateWeight").orElse(1.0),
                fields.number("earlyWeight").orElse(0.0),
                fields.require("tasks").objects("tasks", "task", this::taskOf));
    }

    private Task taskOf(Fields fields) {
        String id = fields.id();
        Map<String, Integer> workBy = fields.map("workBy", work);
        Durations.Estimate size = sizeOf(fields, workBy);
        return Task.builder(id, size.likeliest())
                .name(fields.text("name").orElse(null))
                .workRange(size.range())
                .workBy(workBy)
                .skill(fields.text("skill").orElse(null))
                .candidates(fields.texts("candidates"))
                .notBy(fields.texts("notBy"))
                .pool(fields.text("pool").orElse(null))
                .after(fields.objectsOrTexts("after", this::linkOf, Link::after))
                .sameAs(fields.texts("sameAs"))
                .notSameAs(fields.texts("notSameAs"))
                .waitAfter(fields.value("waitAfter", elapsed).orElse(0))
                .notBefore(fields.value("notBefore", start).orElse(null))
                .startBy(fields.value("startBy", end).orElse(null))
                .pin(fields.object("pin", this::pinOf).orElse(Pin.NONE))
                .progress(progressOf(fields))
                .tentative(fields.flag("tentative"))
                .build();
    }

    private Durations.Estimate sizeOf(Fields fields, Map<String, Integer> workBy) {
        if (workBy.isEmpty()) {
            return fields.require("work").value("work", estimate).orElse(NO_WORK);
        }
        return fields.value("work", estimate).orElse(new Durations.Estimate(Collections.min(workBy.values()), null));
    }

    private Link linkOf(Fields fields) {
        return new Link(
                fields.require("task").text("task").orElse(""),
                fields.value("minLag", elapsed).orElse(0),
                fields.value("maxLag", elapsed).orElse(null));
    }

    private Pin pinOf(Fields fields) {
        return new Pin(
                fields.text("assignee").orElse(null),
                fields.value("start", start).orElse(null));
    }

    private @Nullable Progress progressOf(Fields fields) {
        if (fields.has("startedAt") || fields.has("remaining")) {
            fields.require("startedAt", "remaining");
        }
        Optional<Instant> startedAt = fields.value("startedAt", start);
        int remaining = fields.value("remaining", work).orElse(0);
        return startedAt.isPresent() ? new Progress(startedAt.get(), remaining) : null;
    }

    private static <T> Function<String, T> remembering(Function<String, T> reader) {
        Map<String, T> known = new HashMap<>();
        return text -> known.computeIfAbsent(text, reader);
    }
}
