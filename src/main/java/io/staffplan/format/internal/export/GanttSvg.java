package io.staffplan.format.internal.export;

import io.staffplan.format.ProblemFile;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan as a picture: the projects against their due dates, and under them each person's tasks in the same colours. */
public final class GanttSvg {
    private static final int WIDTH = 1400;
    private static final int MARGIN = 24;
    private static final int LEFT = 200;
    private static final int RIGHT = WIDTH - 130;
    private static final int TOP = 72;
    private static final int HEADING = 30;
    private static final int PROJECT_ROW = 22;
    private static final int TASK_ROW = 28;
    private static final int BAR = 20;
    private static final int NARROWEST_SHADE = 3;
    private static final int DAY = 24 * 60;
    private static final List<String> COLOURS = List.of(
            "#2f6fb3", "#c2620f", "#2e8555", "#8655b5", "#b8436f", "#17818c", "#8a6d1b", "#5563c9", "#a14a32",
            "#5f7f22", "#9b3f9e", "#566b80");
    private static final String STYLE = """
            text{font:12px system-ui,-apple-system,"Segoe UI",Helvetica,Arial,sans-serif;fill:#1f2933}
            .title{font-size:18px;font-weight:600}.note{fill:#616e7c}.heading{font-weight:600;fill:#616e7c}
            .label{fill:#fff;font-size:11px;pointer-events:none}.late{fill:#c62828;font-weight:600}
            .page{fill:#fff}.grid{stroke:#e4e7eb}.rule{stroke:#9aa5b1}.task{stroke:#fff;stroke-width:.6}
            .away,.paused{fill:#e9ecf0}.paused{fill-opacity:.3;pointer-events:none}.buffer{fill-opacity:.4}
            .tentative{fill-opacity:.65;stroke:#1f2933;stroke-width:1;stroke-dasharray:3 2}
            .due{fill:#fff;stroke:#1f2933;stroke-width:1.5}.deadline{fill:#1f2933}.key{fill:#566b80}""";

    private final Svg svg = new Svg();
    private final Wording wording;
    private final Timeline timeline;
    private final List<PlanRow> rows;
    private final List<ProjectSpan> projects;
    private final Map<String, String> colours = new HashMap<>();
    private final TimeAxis axis;
    private double y = TOP;

    private GanttSvg(ProblemFile file, Plan plan) {
        wording = Wording.of(file);
        timeline = Timeline.of(file.problem());
        rows = PlanRow.of(file.problem(), plan);
        projects = ProjectSpan.of(file.problem(), rows);
        projects.forEach(span -> colours.put(span.project().id(), "c" + colours.size() % COLOURS.size()));
        List<Person> people = rows.stream().map(PlanRow::person).distinct().toList();
        axis = new TimeAxis(timeline, people, lastShown(file.problem().start(), projects), LEFT, RIGHT);
    }

    public static String draw(Problem problem, Plan plan) {
        return draw(new ProblemFile(problem, false), plan);
    }

    public static String draw(ProblemFile file, Plan plan) {
        return new GanttSvg(file, plan).page(plan);
    }

    /** Reaches a little past the last end, for the due dates that lie there. */
    private static Instant lastShown(Instant start, List<ProjectSpan> projects) {
        Instant end =
                projects.stream().map(ProjectSpan::end).max(Instant::compareTo).orElse(start);
        Instant furthest = end.plus(Duration.between(start, end).dividedBy(3));
        return projects.stream()
                .map(span -> span.project().due())
                .filter(due -> due != null && due.isAfter(end) && due.isBefore(furthest))
                .max(Instant::compareTo)
                .orElse(end);
    }

    private String page(Plan plan) {
        drawProjects();
        drawPeople();
        double bottom = y;
        drawKey();
        int height = (int) y;
        Svg page = new Svg();
        page.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + WIDTH + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + WIDTH + " " + height + "\" role=\"img\">");
        page.raw("<title>" + Svg.escape(wording.summary(plan)) + "</title><style>" + STYLE);
        IntStream.range(0, COLOURS.size()).forEach(i -> page.raw(".c" + i + "{fill:" + COLOURS.get(i) + "}"));
        page.raw("</style>");
        page.rect("page", 0, 0, WIDTH, height);
        page.text("title", MARGIN, 36, wording.summary(plan));
        page.text("note", MARGIN, 56, subtitle(plan));
        for (TimeAxis.Tick tick : wording.isShop() ? axis.unitTicks() : axis.dateTicks(wording.zone())) {
            page.line("grid", tick.x(), TOP, tick.x(), bottom);
            page.text("note", tick.x() + 4, TOP + HEADING - 9, tick.label());
        }
        return page + svg.toString() + "</svg>\n";
    }

    private String subtitle(Plan plan) {
        String parked = plan.parked().isEmpty()
                ? ""
                : " Parked and not shown: " + plan.parked().size() + ".";
        String dates = " From " + wording.time(axis.from()) + ", " + wording.zoneName() + ".";
        return "Tasks: " + rows.size() + "." + parked + (wording.isShop() ? "" : dates);
    }

    private void heading(String text) {
        y += HEADING;
        svg.text("heading", MARGIN, y - 9, text);
        svg.line("rule", MARGIN, y, WIDTH - MARGIN, y);
    }

    private void drawProjects() {
        heading(wording.isShop() ? "Jobs" : "Projects");
        y += 4;
        for (ProjectSpan span : projects) {
            Project project = span.project();
            double middle = y + PROJECT_ROW / 2.0;
            String name = wording.project(project);
            svg.fittedText("name", MARGIN, middle + 4, LEFT - MARGIN - 8, name);
            bar(colourOf(project), span.start(), span.end(), middle - 5, 10, name);
            drawDate("due", project.due(), middle);
            drawDate("deadline", project.deadline(), middle);
            if (span.lateness() > 0) {
                long shown = span.lateness() < DAY ? span.lateness() : span.lateness() / 60 * 60;
                svg.text("late", RIGHT + 12, middle + 4, wording.elapsed(shown) + " late");
            } else if (project.due() != null) {
                svg.text("note", RIGHT + 12, middle + 4, "on time");
            }
            y += PROJECT_ROW;
        }
    }

    private void drawDate(String kind, @Nullable Instant date, double middle) {
        if (date != null && !date.isAfter(axis.to())) {
            svg.diamond(kind, axis.x(date), middle, kind + " " + wording.time(date));
        }
    }

    private void drawPeople() {
        y += 8;
        heading(wording.isShop() ? "Machines" : "People");
        Map<String, List<PlanRow>> byPerson = new LinkedHashMap<>();
        wording.problem().roster().staff().forEach(person -> byPerson.put(person.id(), new ArrayList<>()));
        rows.forEach(row -> byPerson.computeIfAbsent(row.person().id(), id -> new ArrayList<>())
                .add(row));
        byPerson.values().stream().filter(tasks -> !tasks.isEmpty()).forEach(this::drawPerson);
    }

    private void drawPerson(List<PlanRow> tasks) {
        Person person = tasks.get(0).person();
        WorkingTime hours = timeline.workingTime(person);
        List<List<PlanRow>> lanes = lanesOf(tasks);
        svg.fittedText("name", MARGIN, y + TASK_ROW / 2.0 + 4, LEFT - MARGIN - 8, wording.person(person));
        double top = y;
        shadeTimeOff("away", hours, top, lanes.size() * TASK_ROW);
        for (List<PlanRow> lane : lanes) {
            lane.forEach(row -> drawTask(row, hours, y + (TASK_ROW - BAR) / 2.0));
            y += TASK_ROW;
        }
        shadeTimeOff("paused", hours, top, y - top);
        svg.line("grid", MARGIN, y, WIDTH - MARGIN, y);
    }

    /** A team needs a lane for each task that it holds at once. */
    private static List<List<PlanRow>> lanesOf(List<PlanRow> byStart) {
        List<List<PlanRow>> lanes = new ArrayList<>();
        for (PlanRow row : byStart) {
            lanes.stream()
                    .filter(lane -> !lane.get(lane.size() - 1).end().isAfter(row.start()))
                    .findFirst()
                    .ifPresentOrElse(lane -> lane.add(row), () -> lanes.add(new ArrayList<>(List.of(row))));
        }
        return lanes;
    }

    private void drawTask(PlanRow row, WorkingTime hours, double top) {
        String colour = colourOf(row.project());
        int buffer = row.assignment().buffer();
        if (buffer > 0) {
            Instant until = timeline.instant(hours.endOf(timeline.floor(row.end()), buffer));
            double from = axis.x(row.end());
            svg.rect("buffer " + colour, from, top + BAR / 2.0 - 2, axis.x(until) - from, 4);
        }
        String name = wording.project(row.project()) + ": " + row.task().label() + ", " + wording.person(row.person())
                + ", work " + wording.work(row.work()) + ", buffer " + wording.work(buffer);
        bar((row.task().tentative() ? "tentative " : "task ") + colour, row.start(), row.end(), top, BAR, name);
        double left = axis.x(row.start());
        String label = wording.isShop() ? row.project().id() : row.task().label();
        svg.fittedText("label", left + 4, top + BAR / 2.0 + 4, axis.x(row.end()) - left - 4, label);
    }

    private void shadeTimeOff(String style, WorkingTime hours, double top, double height) {
        int end = timeline.floor(axis.to());
        for (int off = 0; off < end; ) {
            int back = hours.nextWorking(off);
            double from = axis.x(timeline.instant(off));
            double width = axis.x(timeline.instant(back)) - from;
            // In a long chart the nights and breaks would be mere stripes.
            if (width >= NARROWEST_SHADE && (back - off >= DAY || axis.minutes() <= 14L * DAY)) {
                svg.rect(style, from, top, width, height);
            }
            off = back < end ? hours.nextBreak(back) : end;
        }
    }

    private void bar(String style, Instant start, Instant end, double top, double height, String name) {
        String tooltip = name + ", " + wording.time(start) + " to " + wording.time(end);
        svg.bar(style, axis.x(start), top, Math.max(1.5, axis.x(end) - axis.x(start)), height, tooltip);
    }

    private void drawKey() {
        y += HEADING;
        svg.rect("buffer key", LEFT, y - 6, 22, 4);
        svg.text("note", LEFT + 28, y, "buffer");
        if (!wording.isShop()) {
            svg.rect("away", LEFT + 100, y - 11, 22, 14);
            svg.text("note", LEFT + 128, y, "not working");
            svg.rect("tentative key", LEFT + 230, y - 11, 22, 14);
            svg.text("note", LEFT + 258, y, "tentative");
            svg.diamond("due", LEFT + 350, y - 4, "due");
            svg.text("note", LEFT + 362, y, "due");
            svg.diamond("deadline", LEFT + 420, y - 4, "deadline");
            svg.text("note", LEFT + 432, y, "deadline");
        }
        y += MARGIN;
    }

    private String colourOf(Project project) {
        return colours.getOrDefault(project.id(), "key");
    }
}
