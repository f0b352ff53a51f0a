package roadwave.input.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column's times of day and dates as seconds that run on past midnight. */
final class Clock {
    private static final double HOUR_S = 3600;
    private static final Pattern PACKED_NAME =
            Pattern.compile("(?i)(?<date>yyyymmdd[ T_-]?)?hhmmss(?<fraction>f{1,9}|s{1,3}(?![a-z]))?");
    private static final Pattern NAMES_DAYS = Pattern.compile("(?i)\\bd(d|ays)?:h");
    private static final Pattern FOUR_FIELDS = Pattern.compile("\\d+:\\d+:\\d+:[\\d.,]+");
    private static final Pattern PACKED = Pattern.compile("(\\d{1,23})(?:[.,](\\d{1,9}))?");

    private final boolean isPacked;
    private final boolean hasPackedDate;
    private final int packedDecimals;
    private boolean expectsDays;
    private boolean hasDays;
    private double dayStartS = Double.NaN;
    private double lastS = Double.NaN;
    private int daysPassed;
    private boolean hasPassedMidnight;
    private double lastNumber = Double.NaN;
    private boolean skipsToHundreds;
    private boolean countsPastSixty;

    /** {@code form} is the column's name, or the unit that the user has given it. */
    Clock(String form) {
        Matcher packed = PACKED_NAME.matcher(form);
        isPacked = packed.find();
        hasPackedDate = isPacked && packed.group("date") != null;
        packedDecimals = isPacked && packed.group("fraction") != null
                ? packed.group("fraction").length()
                : 0;
        expectsDays = NAMES_DAYS.matcher(form).find();
    }

    /** Whether its digits stand with no colons, as in 100059. */
    boolean isPacked() {
        return isPacked;
    }

    void expectDays() {
        expectsDays = true;
    }

    boolean hasDays() {
        return hasDays;
    }

    boolean hasRead() {
        return !Double.isNaN(lastS);
    }

    boolean isTimeOfDay() {
        return lastS < Timestamps.DAY_S && !hasDays;
    }

    void startDayAt(double timeOfDayS) {
        dayStartS = timeOfDayS;
    }

    /** Throws a {@link NumberFormatException} that says what is wrong. */
    double seconds(String text) {
        if (text.indexOf(':') != text.lastIndexOf(':')
                && FOUR_FIELDS.matcher(text).matches()) {
            hasDays = true;
            if (!expectsDays && text.startsWith("0")) {
                throw new NumberFormatException(Typed.quote(text) + " may end in a video's frames or start with days;"
                        + " write hh:mm:ss.ff, or put (dd:hh:mm:ss) in the column's name");
            }
        }
        double clockS = Timestamps.seconds(text.indexOf(':') < 0 ? withColons(Typed.clean(text)) : text);
        // Rows of several loggers may cross midnight back and forth.
        if (!Double.isNaN(dayStartS)) {
            daysPassed = clockS < dayStartS ? 1 : 0;
        } else if (clockS < HOUR_S && isLastHourOfDay(lastS)) {
            daysPassed++;
        } else if (lastS < HOUR_S && isLastHourOfDay(clockS) && daysPassed > 0) {
            daysPassed--;
        }
        hasPassedMidnight |= daysPassed > 0;
        lastS = clockS;
        return clockS + (double) daysPassed * Timestamps.DAY_S;
    }

    /** Watches plain numbers for the leap from 100059 to 100100. */
    void observe(double number) {
        countsPastSixty |= number % 100 >= 60;
        skipsToHundreds |=
                lastNumber % 100 >= 55 && number % 100 < 5 && number > lastNumber && number - lastNumber < 50;
        lastNumber = number;
    }

    /** Each follows the column's name. */
    List<String> notes() {
        var notes = new ArrayList<String>();
        if (hasPassedMidnight) {
            notes.add("is taken to run on past midnight");
        }
        if (hasDays && !expectsDays) {
            notes.add("is taken as days:hh:mm:ss");
        }
        if (skipsToHundreds && !countsPastSixty) {
            notes.add("leaps from 59 to 100 as a clock would; if it is one, give its unit as hhmmss");
        }
        return notes;
    }

    /** A spreadsheet drops the leading zeros. */
    private String withColons(String text) {
        int dateDigits = hasPackedDate ? 8 : 0;
        Matcher number = PACKED.matcher(hasPackedDate ? text.replaceFirst("[ T_-]", "") : text);
        if (number.matches()) {
            int width = dateDigits + 6 + (number.group(2) == null ? packedDecimals : 0);
            String digits = "0".repeat(Math.max(0, width - number.group(1).length())) + number.group(1);
            String time = digits.substring(dateDigits);
            if (digits.length() == width && time.matches("([01]\\d|2[0-4])[0-5]\\d([0-5]\\d|60)\\d*")) {
                return String.format(
                        Locale.ROOT,
                        "%s%s:%s:%s.%s0",
                        digits.substring(0, dateDigits).replaceFirst("(....)(..)(..)", "$1-$2-$3T"),
                        time.substring(0, 2),
                        time.substring(2, 4),
                        time.substring(4, 6),
                        number.group(2) == null ? time.substring(6) : number.group(2));
            }
        }
        throw new NumberFormatException("expected a time as " + (hasPackedDate ? "yyyymmdd" : "") + "hhmmss"
                + "f".repeat(packedDecimals) + ", found " + Typed.quote(text));
    }

    private static boolean isLastHourOfDay(double clockS) {
        return clockS > Timestamps.DAY_S - HOUR_S && clockS < Timestamps.DAY_S;
    }
}
