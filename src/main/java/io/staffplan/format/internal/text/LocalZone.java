package io.staffplan.format.internal.text;

import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** The zone in which the people of a problem read and write times. */
public final class LocalZone {
    private LocalZone() {}

    /** The zone that all calendars share; UTC if there are none, and nothing if they differ. */
    public static Optional<ZoneId> sharedBy(Roster roster) {
        List<ZoneId> zones =
                roster.calendars().stream().map(WorkCalendar::zone).distinct().toList();
        return zones.size() > 1 ? Optional.empty() : Optional.of(zones.isEmpty() ? ZoneOffset.UTC : zones.get(0));
    }

    /** The problem's own zone, unless that is left at UTC and the calendars agree on another. */
    public static ZoneId of(Problem problem) {
        return problem.zone().equals(ZoneOffset.UTC)
                ? sharedBy(problem.roster()).orElse(ZoneOffset.UTC)
                : problem.zone();
    }
}
