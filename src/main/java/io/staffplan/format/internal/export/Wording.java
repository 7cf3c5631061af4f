package io.staffplan.format.internal.export;

import io.staffplan.format.Durations;
import io.staffplan.format.ProblemFile;
import io.staffplan.format.internal.shop.ShopProblem;
import io.staffplan.format.internal.text.LocalZone;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.internal.Elapsed;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How a problem's times and scores are put to people: local dates for a portfolio, and plain units for a shop. */
public record Wording(Problem problem, boolean isShop, ZoneId zone) {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("EEE yyyy-MM-dd HH:mm", Locale.ENGLISH);

    public static Wording of(ProblemFile file) {
        return new Wording(file.problem(), file.isShop(), LocalZone.of(file.problem()));
    }

    public String time(Instant time) {
        return isShop ? String.valueOf(ShopProblem.unitsOf(time)) : MOMENT.format(time.atZone(zone));
    }

    public String work(int minutes) {
        return isShop ? String.valueOf(minutes) : Durations.workInWords(minutes);
    }

    public String elapsed(long minutes) {
        return isShop ? String.valueOf(minutes) : Elapsed.inWords(minutes);
    }

    public String project(Project project) {
        return isShop ? "Job " + project.id() : project.label();
    }

    public String person(Person person) {
        return isShop ? "Machine " + person.id() : person.label();
    }

    public String zoneName() {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    /** Such as {@code Optimal plan: makespan 55, lower bound 55, robustness 40%}. */
    public String summary(Plan plan) {
        return (plan.status() == PlanStatus.OPTIMAL ? "Optimal" : "Feasible") + " plan: "
                + problem.objective().id() + " " + score(plan.objective()) + ", lower bound " + score(plan.lowerBound())
                + ", robustness " + percent(plan.robustness());
    }

    public static String score(double score) {
        return Values.plain(Math.rint(score * 100) / 100);
    }

    public static String percent(double share) {
        return Values.plain(Math.rint(share * 1000) / 10) + "%";
    }

    /** Text on one line, without the control characters that a terminal would obey or XML would refuse. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(point -> clean.appendCodePoint(isPrintable(point) ? point : ' '));
        return clean.toString();
    }

    private static boolean isPrintable(int point) {
        return !Character.isISOControl(point)
                && Character.getType(point) != Character.SURROGATE
                && point != 0xFFFE
                && point != 0xFFFF;
    }
}
