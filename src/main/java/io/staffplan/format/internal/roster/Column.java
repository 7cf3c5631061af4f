package io.staffplan.format.internal.roster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A column of the staff sheet, and the headings that mean it. The first is its name in the manual. */
enum Column {
    ID("id", "userid", "user", "username", "login", "personid", "staffid"),
    NAME("name", "fullname", "displayname"),
    CALENDAR("calendar", "calendarid"),
    ZONE("zone", "timezone"),
    HOURS("hours", "workinghours", "workhours"),
    CAPACITY("capacity"),
    HOURLY_COST("hourlyCost", "cost", "rate", "hourlyrate", "costperhour"),
    SKILLS("skills", "skill"),
    ABSENCES("absences", "absence"),
    JOINS("joins", "joined", "startdate", "firstday"),
    LEAVES("leaves", "enddate", "lastday");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    /** Letter case, spaces, punctuation and a remark in brackets make no difference. */
    static Optional<Column> headed(String heading) {
        String key = keyOf(heading);
        return Stream.of(values())
                .filter(column -> column.headings.stream().anyMatch(key::equalsIgnoreCase))
                .findFirst();
    }

    static String keyOf(String heading) {
        return heading.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]", "");
    }

    String heading() {
        return headings.get(0);
    }
}
