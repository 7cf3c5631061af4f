package io.staffplan.testing;

import io.staffplan.model.Absence;
import io.staffplan.model.Link;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.Task;
import io.staffplan.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems with any mix of the format's features. They are well-formed, but need not have a plan. */
public final class RandomProblems {
    /** What a problem may have beyond chains of tasks on machines that work round the clock. */
    public enum Trait {
        CHOICES,
        GRAPHS,
        CALENDARS,
        TEAMS,
        POOLS,
        RELEASES,
        DEADLINES,
        MIN_LAGS,
        MAX_LAGS,
        PERSON_RULES,
        ZERO_WORK,
        LIVE_STATE
    }

    private final Random random;
    private final Set<Trait> traits;
    private final int unit;
    private final List<Person> staff = new ArrayList<>();

    private RandomProblems(long seed, Set<Trait> traits, int unit) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.traits = traits;
        this.unit = unit;
    }

    /** Two projects with at most five tasks in all, in whole hours: small enough for {@link Enumeration}. */
    public static Problem tiny(long seed, Objective objective, Set<Trait> traits) {
        RandomProblems maker = new RandomProblems(seed, traits, Problems.HOUR);
        return maker.problem(
                objective, 2 + maker.random.nextInt(2), 2 + maker.random.nextInt(2), 1 + maker.random.nextInt(2));
    }

    /** Projects of up to eight tasks, with odd numbers of minutes. */
    public static Problem portfolio(long seed, Objective objective, Set<Trait> traits, int projects, int people) {
        RandomProblems maker = new RandomProblems(seed, traits, 97);
        return maker.problem(
                objective, people, maker.random.ints(projects, 1, 9).toArray());
    }

    /** A few projects, with the objective and the traits drawn from the seed too. */
    public static Problem any(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Trait> traits = EnumSet.allOf(Trait.class);
        traits.removeIf(trait -> random.nextInt(3) == 0);
        return portfolio(
                seed,
                Objective.values()[random.nextInt(Objective.values().length)],
                traits,
                random.nextInt(1, 7),
                random.nextInt(2, 7));
    }

    public static Set<Trait> allBut(Trait... unwanted) {
        Set<Trait> traits = EnumSet.allOf(Trait.class);
        Stream.of(unwanted).forEach(traits::remove);
        return traits;
    }

    private Problem problem(Objective objective, int people, int... sizes) {
        IntStream.range(0, people).forEach(number -> staff.add(person(number)));
        int span = 4 * IntStream.of(sizes).sum() / people * (traits.contains(Trait.CALENDARS) ? 4 : 1) + 4;
        List<Project> projects = IntStream.range(0, sizes.length)
                .mapToObj(number -> project("p" + number, sizes[number], span))
                .toList();
        Shift night = new Shift(LocalTime.of(22, 0), LocalTime.of(6, 0));
        List<Shift> split = List.of(
                new Shift(LocalTime.of(9, 0), LocalTime.of(12, 0)),
                new Shift(LocalTime.of(13, 0), LocalTime.of(18, 0)));
        List<WorkCalendar> calendars = List.of(
                Problems.ALWAYS,
                calendar("days", "Europe/Berlin", split),
                calendar("nights", "America/New_York", List.of(night)));
        List<Pool> pools = traits.contains(Trait.POOLS) ? List.of(new Pool("rigs", 1 + random.nextInt(2))) : List.of();
        return new Problem(Problems.START, ZoneOffset.UTC, objective, new Roster(calendars, staff, pools), projects);
    }

    private static WorkCalendar calendar(String id, String zone, List<Shift> shifts) {
        Map<DayOfWeek, List<Shift>> week = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).stream()
                .collect(Collectors.toMap(day -> day, day -> shifts));
        return new WorkCalendar(id, ZoneId.of(zone), week, List.of(LocalDate.of(2027, 3, 9)));
    }

    private Person person(int number) {
        Map<String, Double> skills = new HashMap<>(Map.of("s" + number % 2, 1.0));
        if (random.nextBoolean()) {
            skills.put("s" + (number + 1) % 2, 0.5);
        }
        Person.Builder person = Person.builder("m" + number)
                .skills(skills)
                .hourlyCost(10 * (1 + random.nextInt(9)))
                .capacity(has(Trait.TEAMS, 3) ? 2 : 1)
                .calendar("always");
        if (traits.contains(Trait.CALENDARS)) {
            LocalDate away = LocalDate.of(2027, 3, 1 + random.nextInt(8));
            person.calendar(Arrays.asList("days", "days", "nights", null).get(random.nextInt(4)))
                    .absences(
                            random.nextBoolean()
                                    ? List.of(new Absence(away, away.plusDays(random.nextInt(2))))
                                    : List.of());
        }
        return person.build();
    }

    private Project project(String id, int size, int span) {
        return Project.builder(id)
                .release(has(Trait.RELEASES, 2) ? moment(0, span / 2) : null)
                .due(random.nextInt(6) == 0 ? null : moment(1, span))
                .deadline(has(Trait.DEADLINES, 2) ? moment(span / 2, 3 * span) : null)
                .lateWeight(1 + random.nextInt(3))
                .earlyWeight(random.nextInt(3))
                .tasks(IntStream.range(0, size)
                        .mapToObj(number -> task(number, span))
                        .toList())
                .build();
    }

    private Task task(int number, int span) {
        Task.Builder task = Task.builder("t" + number, has(Trait.ZERO_WORK, 8) ? 0 : unit * (1 + random.nextInt(4)));
        if (has(Trait.CHOICES, 1) && random.nextInt(5) > 0) {
            task.skill("s" + random.nextInt(2));
        } else {
            task.candidates(List.of(anybody()));
        }
        List<Link> links = IntStream.range(0, number)
                .filter(before -> traits.contains(Trait.GRAPHS)
                        ? random.nextInt(number + 1) < 2 && random.nextInt(4) > 0
                        : before == number - 1)
                .mapToObj(this::link)
                .toList();
        task.after(links).pool(has(Trait.POOLS, 2) ? "rigs" : null).waitAfter(has(Trait.MIN_LAGS, 8) ? unit : 0);
        if (number > 0 && has(Trait.PERSON_RULES, 4)) {
            List<String> other = List.of("t" + random.nextInt(number));
            task = random.nextBoolean() ? task.sameAs(other) : task.notSameAs(other);
        }
        return has(Trait.LIVE_STATE, 4) ? withLiveState(task, links.isEmpty(), span) : task.build();
    }

    private Task withLiveState(Task.Builder task, boolean isOpen, int span) {
        return switch (random.nextInt(isOpen ? 7 : 5)) {
            case 0 -> task.notBefore(moment(0, span)).build();
            case 1 -> task.startBy(moment(span / 2, 3 * span)).build();
            case 2 -> task.pin(new Pin(anybody(), null)).build();
            case 3 -> task.pin(new Pin(null, moment(0, span))).build();
            case 4 -> task.pin(new Pin(anybody(), moment(0, span))).build();
            default ->
                task.pin(new Pin(anybody(), null))
                        .progress(new Progress(Problems.at(-unit), unit * (1 + random.nextInt(3))))
                        .build();
        };
    }

    private Link link(int before) {
        int minLag = has(Trait.MIN_LAGS, 3) ? unit * random.nextInt(4) : 0;
        int room = unit * random.nextInt(traits.contains(Trait.CALENDARS) ? 30 : 4);
        return new Link("t" + before, minLag, has(Trait.MAX_LAGS, 3) ? Integer.valueOf(minLag + room) : null);
    }

    private String anybody() {
        return staff.get(random.nextInt(staff.size())).id();
    }

    private Instant moment(int fromUnits, int toUnits) {
        return Problems.at((long) unit * (fromUnits + random.nextInt(toUnits - fromUnits + 1)));
    }

    private boolean has(Trait trait, int oneIn) {
        return traits.contains(trait) && random.nextInt(oneIn) == 0;
    }
}
