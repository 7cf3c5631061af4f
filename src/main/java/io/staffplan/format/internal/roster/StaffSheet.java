package io.staffplan.format.internal.roster;

import io.staffplan.format.Dates;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import io.staffplan.model.internal.Faults;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays the rows of a sheet over a roster. What the sheet has no column for stays as it is. */
final class StaffSheet {
    private static final int LONGEST_CELL = 10_000;
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!)|#{3,}");
    private static final Pattern NOT_AN_ID = Pattern.compile("(?is)(sub|grand )?totals?:?|sum|#.*|[^\\p{L}\\p{N}]+");

    private final Faults faults = new Faults();
    private final Sheet sheet;
    private final Header header;
    private final Roster current;
    private final ZoneId defaultZone;
    private final Map<String, Person> known = new HashMap<>();
    private final Map<String, WorkCalendar> calendars = new LinkedHashMap<>();
    private final Set<String> calendarsFromSheet = new HashSet<>();
    private final Spellings ids;
    private final Spellings calendarIds;
    private final Spellings skills;

    StaffSheet(Sheet sheet, Roster current, ZoneId defaultZone) {
        this.sheet = sheet;
        this.current = current;
        this.defaultZone = defaultZone;
        header = Header.of(sheet, faults);
        current.staff().forEach(person -> known.put(person.id(), person));
        current.calendars().forEach(calendar -> calendars.put(calendar.id(), calendar));
        ids = new Spellings(current.staff().stream().map(Person::id));
        calendarIds = new Spellings(calendars.keySet().stream());
        skills = new Spellings(current.staff().stream().flatMap(person -> person.skills().keySet().stream()));
    }

    List<String> ignoredHeadings() {
        return header.ignored();
    }

    Roster roster() {
        List<Person> staff = sheet.rows().stream()
                .filter(row -> row.number() > header.row().number()
                        && !row.cells().equals(header.row().cells()))
                .filter(this::isPerson)
                .map(this::personOf)
                .toList();
        if (staff.isEmpty() && faults.isEmpty()) {
            faults.add("file", "", "has no people under its headings", "Add a row for each person.");
        }
        Roster roster = new Roster(List.copyOf(calendars.values()), staff, current.pools());
        faults.addAll(roster.faults());
        faults.throwIfAny(Sheet.SUBJECT);
        return roster;
    }

    private boolean isPerson(Sheet.Row row) {
        String where = "row " + row.number();
        String id = cell(row, Column.ID).orElse("");
        int width = header.row().cells().size();
        boolean isRemark = row.cells().size() == 1 && width > 1 && id.contains(" ");
        if (row.cells().size() > width) {
            faults.add(
                    where,
                    row.cell(row.cells().size() - 1),
                    "stands beyond the last heading",
                    "Put quotes around a cell that holds the separator, or add a heading.");
        } else if (id.isEmpty()) {
            faults.add(where + ", id", "", "is empty", "Give the person an id, or remove the row.");
        } else if (isRemark || NOT_AN_ID.matcher(id).matches()) {
            faults.add(where + ", id", id, "looks like a total or a remark, not a person", "Remove the row.");
        } else {
            return true;
        }
        return false;
    }

    private Person personOf(Sheet.Row row) {
        String id = ids.of(cell(row, Column.ID).orElseThrow());
        Person before = known.getOrDefault(id, Person.builder(id).build());
        Person.Builder person = before.toBuilder();
        set(row, Column.NAME, text -> text.replaceAll("\\s+", " "), name -> person.name(name.orElse(null)));
        set(row, Column.CAPACITY, Values::whole, capacity -> person.capacity(capacity.orElse(1)));
        set(
                row,
                Column.HOURLY_COST,
                text -> Cells.money(text, sheet.pointMayGroup()),
                cost -> person.hourlyCost(cost.orElse(0.0)));
        set(row, Column.ABSENCES, Cells::absences, absences -> person.absences(absences.orElse(List.of())));
        set(row, Column.JOINS, Dates::day, day -> person.joins(day.orElse(null)));
        set(row, Column.LEAVES, Dates::day, day -> person.leaves(day.orElse(null)));
        return person.skills(skillsOf(row, before))
                .calendar(calendarOf(row, before))
                .build();
    }

    private Map<String, Double> skillsOf(Sheet.Row row, Person before) {
        Map<String, Double> speeds = new HashMap<>(before.skills());
        set(row, Column.SKILLS, Cells::skills, listed -> {
            speeds.clear();
            listed.orElse(Map.of()).forEach((skill, speed) -> speeds.put(skills.of(skill), speed));
        });
        header.skills().forEach((skill, index) -> {
            double speed = read(row, index, Cells::mark).orElse(0.0);
            if (speed != 0) {
                speeds.put(skills.of(skill), speed);
            } else if (!header.columns().containsKey(Column.SKILLS)) {
                speeds.remove(skills.of(skill));
            }
        });
        return speeds;
    }

    /** Hours or a zone define the calendar that the row names, or else one of the person's own. */
    private @Nullable String calendarOf(Sheet.Row row, Person before) {
        Optional<String> named = read(row, Column.CALENDAR, calendarIds::of);
        Optional<ZoneId> zone = read(row, Column.ZONE, Dates::zone);
        Optional<Map<DayOfWeek, List<Shift>>> week = read(row, Column.HOURS, Cells::week);
        if (zone.isEmpty() && week.isEmpty()) {
            return header.columns().containsKey(Column.CALENDAR) ? named.orElse(null) : before.calendar();
        }
        String id = named.orElse(before.id());
        WorkCalendar base = calendars.getOrDefault(
                id, calendars.getOrDefault(before.calendar(), WorkCalendar.officeHours(id, defaultZone)));
        WorkCalendar calendar =
                new WorkCalendar(id, zone.orElse(base.zone()), week.orElse(base.week()), base.holidays());
        if (!calendarsFromSheet.add(id) && !calendar.equals(base)) {
            faults.add(
                    "row " + row.number() + ", calendar",
                    id,
                    "has other hours or another zone in an earlier row",
                    "Make them agree, or name another calendar.");
        }
        calendars.put(id, calendar);
        return id;
    }

    /** Calls the setter if the sheet has the column, with nothing for an empty cell. */
    private <T> void set(Sheet.Row row, Column column, Function<String, T> reader, Consumer<Optional<T>> setter) {
        if (header.columns().containsKey(column)) {
            setter.accept(read(row, column, reader));
        }
    }

    private Optional<String> cell(Sheet.Row row, Column column) {
        return Optional.ofNullable(header.columns().get(column)).map(row::cell);
    }

    private <T> Optional<T> read(Sheet.Row row, Column column, Function<String, T> reader) {
        return Optional.ofNullable(header.columns().get(column)).flatMap(index -> read(row, index, reader));
    }

    private <T> Optional<T> read(Sheet.Row row, int index, Function<String, T> reader) {
        String text = row.cell(index);
        String where = "row " + row.number() + ", " + header.row().cell(index);
        if (SPREADSHEET_ERROR.matcher(text).matches()) {
            faults.add(
                    where, text, "is a formula that has no result", "Correct it in the spreadsheet, and save again.");
        } else if (text.length() > LONGEST_CELL) {
            faults.add(
                    where,
                    text,
                    "is longer than " + LONGEST_CELL + " characters",
                    "Look for a quote that is not closed.");
        } else if (!text.isEmpty() && !text.equals("-")) {
            return Values.read(where, text, reader, faults);
        }
        return Optional.empty();
    }

    /** Gives a name the letter case in which it is already known. */
    private static final class Spellings {
        private final Set<String> exact = new HashSet<>();
        private final Map<String, String> byLowerCase = new HashMap<>();

        Spellings(Stream<String> names) {
            names.forEach(name -> {
                exact.add(name);
                byLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            });
        }

        String of(String typed) {
            return exact.contains(typed)
                    ? typed
                    : byLowerCase.computeIfAbsent(typed.toLowerCase(Locale.ROOT), key -> typed);
        }
    }
}
