package io.staffplan.format.internal.text;

import io.staffplan.format.BadValueException;
import io.staffplan.model.internal.Faults;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads single values. Each reader throws a {@link BadValueException}. */
public final class Values {
    private static final int LONGEST_NUMBER = 40;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*(?!\\1)([.,]\\d+)?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Values() {}

    /** Applies a reader such as {@code Durations::work}. Where it refuses, adds the fault and returns nothing. */
    public static <T> Optional<T> read(String name, String text, Function<String, T> reader, Faults faults) {
        try {
            return Optional.of(reader.apply(text));
        } catch (BadValueException e) {
            faults.addAll(List.of(e.faultAt(name)));
            return Optional.empty();
        }
    }

    /** A number with a decimal point or comma. Refuses {@code 1,500}, which some read as 1.5 and some as 1500. */
    public static BigDecimal decimal(String text) {
        return decimal(text, false);
    }

    /** The same, where a point may be a thousands separator too, as in a file with decimal commas. */
    public static BigDecimal decimal(String text, boolean pointMayGroup) {
        String number = Text.tidy(text);
        if (THOUSANDS_OR_DECIMALS.matcher(number).matches() && (pointMayGroup || number.contains(","))) {
            throw new BadValueException(
                    text,
                    "is ambiguous: the separator may mark thousands or decimals",
                    "Leave out a thousands separator, or write another number of decimals than three.");
        }
        if (number.length() <= LONGEST_NUMBER) {
            if (DECIMAL.matcher(number).matches()) {
                return new BigDecimal(number.replace(',', '.'));
            }
            Matcher grouped = GROUPED.matcher(number);
            if (grouped.matches()) {
                return new BigDecimal(number.replace(grouped.group(1), "").replace(',', '.'));
            }
        }
        throw new BadValueException(text, "is not a number", "Write one such as 2 or 0.5.");
    }

    public static int whole(String text) {
        try {
            return decimal(text).intValueExact();
        } catch (ArithmeticException e) {
            throw new BadValueException(text, "is not a whole number in range", "Write one such as 2.");
        }
    }

    /** A share written as {@code 10%} or {@code 0.1}. */
    public static double share(String text) {
        String number = Text.tidy(text);
        boolean percent = number.endsWith("%");
        BigDecimal amount = decimal(percent ? number.substring(0, number.length() - 1) : number);
        if (amount.signum() < 0) {
            throw new BadValueException(text, "is negative", "Write a share such as 10%.");
        }
        if (!percent && amount.compareTo(BigDecimal.ONE) >= 0) {
            throw new BadValueException(text, "is ambiguous without a percent sign", "Write " + number + "%.");
        }
        return (percent ? amount.movePointLeft(2) : amount).doubleValue();
    }

    /** One of a few constants, by its name in files, in any letter case. */
    public static <T> T oneOf(String text, T[] constants, Function<T, String> name) {
        for (T constant : constants) {
            if (name.apply(constant).equalsIgnoreCase(text.strip())) {
                return constant;
            }
        }
        String names = Stream.of(constants).map(name).collect(Collectors.joining(", "));
        throw new BadValueException(text, "is not known", "Use one of: " + names + ".");
    }

    /** A number without an exponent or needless zeros. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
