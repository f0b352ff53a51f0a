package roadwave.input.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times that are written as on a clock. */
public final class Timestamps {
    public static final int DAY_S = 86_400;

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?<days>\\d{1,6}):|(?<date>\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\d\\d?[ -][a-z]{3}[ -]\\d{4})(?:T|_|,? +))?"
                    + "(?<hours>\\d{1,6}):(?<minutes>[0-5]?\\d):(?<seconds>(?:[0-5]?\\d|60)(?:[.,]\\d+)?)"
                    + " ?(?<half>[AP]M)? ?(?:Z|UTC|GMT)?(?<zone>[+-]\\d\\d(?::?\\d\\d)?)?");
    /** Hours and minutes have no fraction. */
    private static final Pattern STOPWATCH = Pattern.compile("(\\d{1,6}):([0-5]\\d[.,]\\d+)");

    private static final Pattern DATE_MARK = Pattern.compile("[-/.]");

    private static final DateTimeFormatter WITH_MONTH_NAME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("d MMM uuuu")
            .toFormatter(Locale.US);

    private Timestamps() {}

    /**
     * Reads {@code [days:]hh:mm:ss}, or a date and time as seconds since 1970, in UTC unless it names an offset.
     *
     * @throws NumberFormatException saying what is wrong
     */
    public static double seconds(String text) {
        Matcher stopwatch = STOPWATCH.matcher(text);
        if (stopwatch.matches()) {
            return 60.0 * Integer.parseInt(stopwatch.group(1)) + Typed.number(stopwatch.group(2), true);
        }
        Matcher clock = CLOCK.matcher(Typed.clean(text));
        if (!clock.matches()) {
            throw new NumberFormatException(
                    "expected a time as a number, as hh:mm:ss or as 2024-05-01T10:00:00, found " + Typed.quote(text));
        }
        long hours = Long.parseLong(clock.group("hours"));
        if (clock.group("half") != null) {
            hours = hours % 12 + (clock.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        try {
            long days = clock.group("days") == null ? 0 : Long.parseLong(clock.group("days"));
            days += clock.group("date") == null ? 0 : date(clock.group("date")).toEpochDay();
            long offsetS = clock.group("zone") == null
                    ? 0
                    : ZoneOffset.of(clock.group("zone")).getTotalSeconds();
            long wholeS = days * DAY_S + hours * 3600 + 60 * Long.parseLong(clock.group("minutes")) - offsetS;
            return wholeS + Typed.number(clock.group("seconds"), true);
        } catch (DateTimeException e) {
            throw new NumberFormatException(Typed.quote(text) + " is no date and time");
        }
    }

    private static LocalDate date(String text) {
        if (text.chars().anyMatch(Character::isLetter)) {
            return LocalDate.parse(text.replace('-', ' '), WITH_MONTH_NAME);
        }
        List<Integer> parts =
                DATE_MARK.splitAsStream(text).map(Integer::valueOf).toList();
        int first = parts.get(0);
        int second = parts.get(1);
        int third = parts.get(2);
        if (first > 31) {
            return LocalDate.of(first, second, third);
        }
        boolean isDayFirst = text.contains(".") || first > 12 || first == second;
        if (third < 100 || (!isDayFirst && second <= 12)) {
            throw new NumberFormatException(
                    "the order of day, month and year in " + Typed.quote(text) + " is ambiguous; write 2024-05-01");
        }
        return isDayFirst ? LocalDate.of(third, second, first) : LocalDate.of(third, first, second);
    }
}
