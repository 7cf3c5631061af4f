package io.staffplan.format.internal.text;

import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** The zone in which the people of a problem read and write times. */
public final class LocalZone {
    private LocalZone() {}

    /** The zone that all calendars share, or else the given one. */
    public static ZoneId of(Roster roster, ZoneId otherwise) {
        List<ZoneId> zones =
                roster.calendars().stream().map(WorkCalendar::zone).distinct().toList();
        return zones.size() == 1 ? zones.get(0) : otherwise;
    }

    /** The problem's own zone, unless that is left at UTC and the calendars agree on another. */
    public static ZoneId of(Problem problem) {
        return problem.zone().equals(ZoneOffset.UTC) ? of(problem.roster(), problem.zone()) : problem.zone();
    }
}
