package io.staffplan.format.internal.shop;

import io.staffplan.format.internal.shop.ShopProblem.Operation;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.internal.Faults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a line with the numbers of jobs and machines, and then the jobs in one of three layouts. OR-Library has a line of
 * machine and duration pairs for each job. Taillard has a table of durations and then one of machines. A flexible shop has
 * a line for each job that counts its operations, and for each operation counts and lists its pairs.
 */
public final class ShopText {
    public static final int LARGEST_FILE = 16 * Text.MEGABYTE;

    private static final String SUBJECT = "The shop";
    private static final Pattern SEPARATOR = Pattern.compile("[\\s;]+");
    private static final Pattern DIGITS_FIRST = Pattern.compile("[-+]?\\d[\\d.,]*");

    private final Faults faults = new Faults();
    private final List<Line> lines;
    private final Line header;
    private final int jobCount;
    private final int machineCount;
    private boolean countsFromZero;

    private record Line(int number, List<String> words) {
        String where() {
            return "line " + number;
        }
    }

    private ShopText(List<Line> numeric) {
        header = numeric.get(0);
        lines = numeric.subList(1, numeric.size());
        jobCount = numberAt(header, 0);
        machineCount = numberAt(header, 1);
        faults.throwIfAny(SUBJECT);
    }

    /** Takes text that is not marked as flexible for such only if it fits that layout and no other. */
    public static List<List<Operation>> jobsOf(String text, boolean flexible) {
        List<Line> lines = numericLines(text);
        if (lines.isEmpty() || lines.get(0).words().size() < 2) {
            throw Text.refusal(
                    "The problem",
                    "is neither JSON nor shop text",
                    "Begin JSON with {, and shop text with the numbers of jobs and machines.");
        }
        ShopText shop = new ShopText(lines);
        List<List<Operation>> jobs = flexible ? shop.read(shop::flexibleJob) : shop.readJobShop();
        if (!flexible && !shop.faults.isEmpty()) {
            ShopText other = new ShopText(lines);
            List<List<Operation>> flexibleJobs = other.read(other::flexibleJob);
            if (other.faults.isEmpty()) {
                return flexibleJobs;
            }
        }
        shop.faults.throwIfAny(SUBJECT);
        return jobs;
    }

    /** Leaves out comments, titles and rules. A job that is lost that way is missed when the jobs are counted. */
    private static List<Line> numericLines(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            int comment = raw.indexOf('#');
            List<String> words = List.of(SEPARATOR.split(Text.tidy(comment < 0 ? raw : raw.substring(0, comment))));
            int leading = lines.isEmpty() ? Math.min(2, words.size()) : 1;
            if (!words.isEmpty() && words.stream().limit(leading).allMatch(DIGITS_FIRST.asMatchPredicate())) {
                lines.add(new Line(number, words));
            }
        }
        return lines;
    }

    private List<List<Operation>> readJobShop() {
        if (lines.size() == 2L * jobCount
                && lines.stream().allMatch(line -> line.words().size() == machineCount)) {
            return IntStream.range(0, jobCount)
                    .mapToObj(job -> taillardJob(lines.get(job), lines.get(jobCount + job)))
                    .toList();
        }
        List<Line> uneven = lines.stream()
                .filter(line -> line.words().size() != 2L * machineCount)
                .toList();
        // Jobs may differ in length, but a single short one among full ones has been cut off.
        if (uneven.size() == 1 && lines.size() > 2 && uneven.get(0).words().size() < 2L * machineCount) {
            Line line = uneven.get(0);
            faults.add(
                    line.where(),
                    "",
                    "has " + line.words().size() + " numbers, where every other job has " + 2L * machineCount,
                    "Complete the line.");
            return List.of();
        }
        return read(this::pairedJob);
    }

    private List<List<Operation>> read(Function<Line, List<Operation>> job) {
        if (lines.size() != jobCount || jobCount == 0) {
            faults.add(
                    header.where() + ", number of jobs",
                    jobCount,
                    "is followed by " + lines.size() + " lines of numbers",
                    "Give one instance, with at least one job and one line for each.");
        }
        return lines.stream().map(job).toList();
    }

    private List<Operation> taillardJob(Line durations, Line machines) {
        return IntStream.range(0, machineCount)
                .mapToObj(step -> Operation.on(machineAt(machines, step), numberAt(durations, step)))
                .toList();
    }

    private List<Operation> pairedJob(Line line) {
        if (line.words().size() % 2 != 0) {
            faults.add(
                    line.where(),
                    "",
                    "has an odd count of numbers",
                    "Give a machine and a duration for each operation.");
        }
        return IntStream.range(0, line.words().size() / 2)
                .mapToObj(step -> Operation.on(machineAt(line, 2 * step), numberAt(line, 2 * step + 1)))
                .toList();
    }

    private List<Operation> flexibleJob(Line line) {
        List<Operation> job = new ArrayList<>();
        int size = line.words().size();
        int operations = numberAt(line, 0);
        int at = 1;
        while (job.size() < operations && at < size) {
            int choices = numberAt(line, at++);
            if (choices == 0 || at + 2L * choices > size) {
                break;
            }
            Map<Integer, Integer> durations = new LinkedHashMap<>();
            for (int choice = 0; choice < choices; choice++) {
                if (durations.put(machineAt(line, at), numberAt(line, at + 1)) != null) {
                    faults.add(
                            line.where() + ", machine",
                            line.words().get(at),
                            "is given twice for one operation",
                            "Keep one duration.");
                }
                at += 2;
            }
            job.add(new Operation(durations));
        }
        if (job.size() < operations || at < size) {
            faults.add(
                    line.where(),
                    "",
                    "does not hold the " + operations + " operations that it announces",
                    "For each operation, give the number of its machines, then each machine and its duration.");
        }
        return job;
    }

    private int machineAt(Line line, int position) {
        int machine = numberAt(line, position);
        countsFromZero |= machine == 0;
        if (machine > machineCount || (machine == machineCount && countsFromZero)) {
            faults.add(
                    line.where() + ", machine",
                    machine,
                    "is not one of the " + machineCount + " machines",
                    "Correct it, or the number of machines on " + header.where() + ".");
        }
        return machine;
    }

    /** Returns 1 in place of a bad number, which is harmless as a count, a machine and a duration. */
    private int numberAt(Line line, int position) {
        String word = line.words().get(position);
        if (word.length() <= 9 && word.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
            return Integer.parseInt(word);
        }
        String reason = word.startsWith("-") ? "is negative" : "is not a whole number of at most nine digits";
        faults.add(line.where() + ", number " + (position + 1), word, reason, "Use a whole number of 0 or more.");
        return 1;
    }
}
