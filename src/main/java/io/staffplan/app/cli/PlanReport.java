package io.staffplan.app.cli;

import io.staffplan.format.internal.export.PlanRow;
import io.staffplan.format.internal.export.ProjectSpan;
import io.staffplan.format.internal.export.Wording;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.TaskKey;
import io.staffplan.robust.TradeOff;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Tells people about a plan, or why there is none. The verdict comes last, where a terminal leaves it in view. */
record PlanReport(Wording wording, PrintWriter out) {
    void print(Plan plan, List<TradeOff> curve) {
        if (!plan.status().hasPlan()) {
            printWhyNoPlan(plan);
            return;
        }
        List<PlanRow> rows = PlanRow.of(wording.problem(), plan);
        printTasks(rows);
        if (!wording.isShop()) {
            printProjects(rows);
        }
        printCurve(curve);
        printTrouble(plan);
        String zone = wording.isShop() ? "" : " Times are in " + wording.zoneName() + ".";
        out.println(wording.summary(plan) + ". Searched for " + seconds(plan.solveMillis()) + "." + zone);
    }

    void printWhyNoPlan(Plan plan) {
        if (plan.status() == PlanStatus.UNKNOWN) {
            out.println(
                    "No plan was found in " + seconds(plan.solveMillis()) + ", though one may exist (status unknown).");
            out.println(
                    "Raise --time-limit or --iterations, or add --best-effort to see which rules are hard to keep.");
            return;
        }
        out.println("No plan can keep every rule (status infeasible).");
        printTrouble(plan);
        if (plan.parked().isEmpty() && plan.violations().isEmpty()) {
            out.println("The deadlines, maximum lags, pins and rules on who does what cannot all hold.");
        }
        out.println("Add --best-effort for a plan that breaks as little as it can, and says what.");
    }

    /** What the plan leaves out or breaks, each with its fix. */
    void printTrouble(Plan plan) {
        Map<TaskKey, Long> heldUp = plan.parked().stream()
                .filter(parked -> !parked.key().equals(parked.cause()))
                .collect(Collectors.groupingBy(ParkedTask::cause, Collectors.counting()));
        for (ParkedTask parked : plan.parked()) {
            if (parked.key().equals(parked.cause())) {
                long waiting = heldUp.getOrDefault(parked.key(), 0L);
                String others = waiting == 0 ? "" : ", with " + waiting + " after it";
                line("Parked " + parked.key() + others + ": " + parked.reason() + " " + parked.fix());
            }
        }
        plan.violations()
                .forEach(broken -> line("Broken by " + broken.key() + ": " + broken.reason() + " " + broken.fix()));
    }

    static String seconds(long millis) {
        return String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
    }

    private void printTasks(List<PlanRow> rows) {
        boolean shop = wording.isShop();
        Table table = new Table(
                "Start",
                "End",
                shop ? "Machine" : "Person",
                shop ? "Job" : "Project",
                "Task",
                "Operator",
                "Work",
                "Buffer");
        for (PlanRow row : rows) {
            table.add(
                    wording.time(row.start()),
                    wording.time(row.end()),
                    row.person().label(),
                    row.project().label(),
                    row.task().label() + (row.task().tentative() ? " (tentative)" : ""),
                    Objects.toString(row.assignment().operator(), ""),
                    wording.work(row.work()),
                    wording.work(row.assignment().buffer()));
        }
        table.print(out);
    }

    private void printProjects(List<PlanRow> rows) {
        Table table = new Table("Project", "Ends", "Due", "Late by");
        for (ProjectSpan span : ProjectSpan.of(wording.problem(), rows)) {
            Instant due = span.project().due();
            String late = span.lateness() == 0 ? "on time" : wording.elapsed(span.lateness());
            table.add(
                    span.project().label(),
                    wording.time(span.end()),
                    due == null ? "" : wording.time(due),
                    due == null ? "" : late);
        }
        table.print(out);
    }

    private void printCurve(List<TradeOff> curve) {
        Table table = new Table("Slack", "Length", "Objective", "Robustness");
        for (TradeOff point : curve) {
            table.add(
                    Wording.percent(point.slack()),
                    wording.elapsed(point.length()),
                    Wording.score(point.objective()),
                    Wording.percent(point.robustness()));
        }
        table.print(out);
    }

    private void line(String text) {
        out.println(Wording.printable(text));
    }
}
