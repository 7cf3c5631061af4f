package io.staffplan.planning.internal.live;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.Faults;
import io.staffplan.planning.StaffplanSettings;
import io.staffplan.planning.internal.live.Settings.AssignMode;
import io.staffplan.planning.internal.live.Settings.Operation;
import io.staffplan.planning.internal.live.Settings.Policy;
import io.staffplan.planning.internal.live.Settings.Solving;
import io.staffplan.solve.Solvers;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the settings, and gathers what is wrong with them. */
final class SettingsReader {
    private static final String PREFIX = "staffplan.";
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,6})\\s*(ms|s|m|h|d)");
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?)\\s*%");

    private final StaffplanSettings given;
    private final Faults faults = new Faults();

    SettingsReader(StaffplanSettings given) {
        this.given = given;
    }

    Settings read() {
        Settings settings = new Settings(
                Set.copyOf(given.getProcesses()),
                (int) length("default-work", given.getDefaultWork(), 8).toMinutes(),
                given.isMeasuredDurations(),
                zone(),
                choice("objective", given.getObjective(), Objective.TARDINESS),
                choice("assign", given.getAssign(), AssignMode.AT_ONCE),
                choice("assign-listed", given.getAssignListed(), AssignMode.NEVER),
                elapsed("frozen-window", given.getFrozenWindow()),
                slack(),
                period("incident-time", given.getIncidentTime(), Duration.ofMinutes(1), "1m"),
                choice("policy", given.getPolicy(), Policy.BALANCED),
                solving(),
                operation(),
                given.getPlannerGroup());
        faults.throwIfAny("The Staffplan configuration");
        return settings;
    }

    private Solving solving() {
        boolean known = Solvers.names().contains(given.getSolver());
        if (!known) {
            faults.unknown(PREFIX + "solver", given.getSolver(), "solver", Solvers.names());
        }
        requireWithin("threads", given.getThreads(), 1, 1024);
        requireWithin("iterations", given.getIterations(), 0, Integer.MAX_VALUE);
        return new Solving(
                known ? Solvers.named(given.getSolver()) : Solvers.auto(),
                given.getThreads(),
                given.getSeed(),
                given.getIterations(),
                elapsed("admit-time", given.getAdmitTime()),
                elapsed("replan-time", given.getReplanTime()),
                elapsed("improve-time", given.getImproveTime()),
                elapsed("reassign-cost", given.getReassignCost()));
    }

    private Operation operation() {
        requireWithin("retained-versions", given.getRetainedVersions(), 1, Integer.MAX_VALUE);
        return new Operation(
                given.isWorker(),
                period("poll-interval", given.getPollInterval(), Duration.ofMillis(100), "100ms"),
                period("lease-time", given.getLeaseTime(), Duration.ofSeconds(1), "1s"),
                elapsed("retention", given.getRetention()),
                given.getRetainedVersions());
    }

    private ZoneId zone() {
        try {
            return ZoneId.of(given.getZone().strip());
        } catch (DateTimeException unknown) {
            faults.unknown(PREFIX + "zone", given.getZone(), "time zone", ZoneId.getAvailableZoneIds());
            return ZoneOffset.UTC;
        }
    }

    private double slack() {
        Matcher percent = PERCENT.matcher(given.getSlack().strip());
        if (percent.matches()) {
            return Double.parseDouble(percent.group(1)) / 100;
        }
        if (!given.getSlack().strip().equals("0")) {
            faults.add(PREFIX + "slack", given.getSlack(), "is not a percentage", "Write it as in 10%.");
        }
        return 0;
    }

    private <E extends Enum<E>> E choice(String name, String text, E fallback) {
        Map<String, E> choices = new LinkedHashMap<>();
        EnumSet.allOf(fallback.getDeclaringClass()).forEach(choice -> choices.put(idOf(choice.name()), choice));
        if (!choices.containsKey(idOf(text))) {
            faults.unknown(PREFIX + name, text, "choice", choices.keySet());
        }
        return choices.getOrDefault(idOf(text), fallback);
    }

    private static String idOf(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Duration period(String name, String text, Duration least, String leastInWords) {
        int before = faults.list().size();
        Duration length = elapsed(name, text);
        if (faults.list().size() == before && length.compareTo(least) < 0) {
            faults.add(PREFIX + name, text, "is too short", "Use at least " + leastInWords + ".");
        }
        return length;
    }

    private Duration elapsed(String name, String text) {
        return length(name, text, 24);
    }

    private Duration length(String name, String text, int hoursADay) {
        Matcher length = LENGTH.matcher(text.strip());
        if (!length.matches()) {
            faults.add(PREFIX + name, text, "is not a duration", "Write it as in 10s, 30m, 4h or 2d.");
            return Duration.ZERO;
        }
        long amount = Long.parseLong(length.group(1));
        return switch (length.group(2)) {
            case "ms" -> Duration.ofMillis(amount);
            case "s" -> Duration.ofSeconds(amount);
            case "m" -> Duration.ofMinutes(amount);
            case "h" -> Duration.ofHours(amount);
            default -> Duration.ofHours(amount * hoursADay);
        };
    }

    private void requireWithin(String name, long value, long least, long most) {
        if (value < least || value > most) {
            faults.add(PREFIX + name, value, "is out of range", "Use a number from " + least + " to " + most + ".");
        }
    }
}
