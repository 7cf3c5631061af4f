package io.staffplan.planning.internal.live;

import io.staffplan.format.BadValueException;
import io.staffplan.format.Dates;
import io.staffplan.format.Durations;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Objective;
import io.staffplan.model.internal.Faults;
import io.staffplan.planning.StaffplanSettings;
import io.staffplan.planning.internal.live.Settings.AssignMode;
import io.staffplan.planning.internal.live.Settings.Operation;
import io.staffplan.planning.internal.live.Settings.Policy;
import io.staffplan.planning.internal.live.Settings.Solving;
import io.staffplan.solve.Solvers;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the settings, and gathers what is wrong with them. */
final class SettingsReader {
    private static final String PREFIX = "staffplan.";
    private static final double MOST_SLACK = 10;

    private final StaffplanSettings given;
    private final Faults faults = new Faults();

    SettingsReader(StaffplanSettings given) {
        this.given = given;
    }

    Settings read() {
        Settings settings = new Settings(
                Set.copyOf(given.getProcesses()),
                value("default-work", given.getDefaultWork(), Durations::work).orElse(0),
                given.isMeasuredDurations(),
                value("zone", given.getZone(), Dates::zone).orElse(ZoneOffset.UTC),
                choice("objective", given.getObjective(), Objective.values()),
                choice("assign", given.getAssign(), AssignMode.values()),
                choice("assign-listed", given.getAssignListed(), AssignMode.values()),
                elapsed("frozen-window", given.getFrozenWindow(), 0),
                value("slack", given.getSlack(), SettingsReader::slack).orElse(0.0),
                elapsed("incident-time", given.getIncidentTime(), 1),
                choice("policy", given.getPolicy(), Policy.values()),
                given.isForecast(),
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
                runTime("admit-time", given.getAdmitTime(), 0),
                runTime("replan-time", given.getReplanTime(), 0),
                runTime("improve-time", given.getImproveTime(), 0),
                elapsed("reassign-cost", given.getReassignCost(), 0),
                elapsed("idle-cost", given.getIdleCost(), 0));
    }

    private Operation operation() {
        requireWithin("retained-versions", given.getRetainedVersions(), 1, Integer.MAX_VALUE);
        return new Operation(
                given.isWorker(),
                runTime("poll-interval", given.getPollInterval(), 100),
                runTime("lease-time", given.getLeaseTime(), 1000),
                elapsed("retention", given.getRetention(), 0),
                given.getRetainedVersions());
    }

    private static double slack(String text) {
        double share = Values.share(text);
        if (share > MOST_SLACK) {
            throw new BadValueException(text, "is out of range", "Use a share from 0% to 1000%, such as 10%.");
        }
        return share;
    }

    private <E extends Enum<E>> E choice(String name, String text, E[] choices) {
        Function<E, String> id =
                choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return value(name, text.replace('_', '-'), typed -> Values.oneOf(typed, choices, id))
                .orElse(choices[0]);
    }

    private Duration elapsed(String name, String text, int leastMinutes) {
        int minutes = value(name, text, Durations::elapsed).orElse(leastMinutes);
        if (minutes < leastMinutes) {
            faults.add(PREFIX + name, text, "is too short", "Use at least " + leastMinutes + "m.");
        }
        return Duration.ofMinutes(minutes);
    }

    private Duration runTime(String name, String text, long leastMillis) {
        Duration time = value(name, text, Durations::timeLimit).orElse(Duration.ofMillis(leastMillis));
        if (time.toMillis() < leastMillis || time.toDays() > 0) {
            faults.add(
                    PREFIX + name, text, "is out of range", "Use at least " + leastMillis + "ms, and less than a day.");
        }
        return time;
    }

    private <T> Optional<T> value(String name, String text, Function<String, T> reader) {
        return Values.read(PREFIX + name, text, reader, faults);
    }

    private void requireWithin(String name, long value, long least, long most) {
        if (value < least || value > most) {
            faults.add(PREFIX + name, value, "is out of range", "Use a number from " + least + " to " + most + ".");
        }
    }
}
