package roadwave.input.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words and numbers as people type them. */
public final class Typed {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[+-]?\\d{1,3}( \\d{3})+([.,]\\d+)?");
    /** With both marks, or one of them twice, it is plain which is which. */
    private static final Pattern MARKED_THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’])\\d{3}((\\1\\d{3})+|(\\1\\d{3})*(?!\\1)[.,]\\d+)");

    private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("\\((\\d[\\d.,]*)\\)|(\\d[\\d.,]*)-");
    private static final Pattern NO_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final int LONGEST_NUMBER = 64;
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_QUOTED = 20;

    private Typed() {}

    /** Makes every kind of space, minus sign and full-width character plain, drops invisible characters, and trims. */
    public static String clean(String text) {
        var plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                plain.append(c);
            } else if (c >= '！' && c <= '～') {
                plain.append((char) (c - '！' + '!'));
            } else if (Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(c);
            }
        }
        return plain.toString().strip();
    }

    /** What is left of a name without case, spaces and punctuation: names that agree in this are the same. */
    public static String essence(String name) {
        // Tables ask this of millions of cells, which are mostly essences already.
        return name.chars().allMatch(c -> c >= 'a' && c <= 'z')
                ? name
                : NO_LETTER_OR_DIGIT
                        .matcher(clean(name).toLowerCase(Locale.ROOT))
                        .replaceAll("");
    }

    /**
     * Returns a number in the form that Java parses, or throws a {@link NumberFormatException} that says what is wrong.
     *
     * @param commaIsDecimal whether the context settles that 1,234 is a little over one
     */
    public static String plainNumber(String text, boolean commaIsDecimal) {
        String number = text.length() > LONGEST_NUMBER ? "" : clean(text);
        if (number.indexOf(' ') >= 0 && SPACED_THOUSANDS.matcher(number).matches()) {
            number = number.replace(" ", "");
        }
        if (ACCOUNTANTS_MINUS.matcher(number).matches()) {
            number = ACCOUNTANTS_MINUS.matcher(number).replaceFirst("-$1$2");
        }
        Matcher thousands = MARKED_THOUSANDS.matcher(number);
        if (thousands.matches()) {
            number = number.replace(thousands.group(1), "");
        }
        if (number.indexOf(',') >= 0) {
            if (!commaIsDecimal && MAYBE_THOUSANDS.matcher(number).matches()) {
                throw new NumberFormatException(quote(text) + " is ambiguous; write " + number.replace(',', '.')
                        + " or " + number.replace(",", ""));
            }
            number = number.replace(',', '.');
        }
        if (!PLAIN_NUMBER.matcher(number).matches()) {
            throw new NumberFormatException("expected a number such as 1234.5, found " + quote(text));
        }
        return number;
    }

    /** As {@link #plainNumber}, and finite. */
    public static double number(String text, boolean commaIsDecimal) {
        double value = shortDecimal(text);
        if (Double.isNaN(value)) {
            value = Double.parseDouble(plainNumber(text, commaIsDecimal));
        }
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(quote(text) + " is too large");
        }
        return value;
    }

    /** Users' text for a message: in quotes, on one line and not too long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** Several of users' names for a message; of very many, only the first. */
    public static String quoteAll(Collection<String> names) {
        return names.stream().limit(MOST_QUOTED).map(Typed::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_QUOTED ? " and " + (names.size() - MOST_QUOTED) + " more" : "");
    }

    /** The end of a message about an unknown name: the nearest known one, or else all of them. */
    public static String suggestion(String unknown, Collection<String> known) {
        String typed = essence(unknown.length() > LONGEST_QUOTE ? "" : unknown);
        return known.stream()
                .min(Comparator.comparingInt(name -> editDistance(typed, essence(name))))
                .filter(name -> editDistance(typed, essence(name)) <= Math.max(2, typed.length() / 3))
                .map(name -> "did you mean '" + name + "'?")
                .orElse(known.isEmpty() ? "expected none here" : "expected one of " + String.join(", ", known));
    }

    /** Nearly every number of a large trace is a short decimal, which one exact division reads. NaN for any other. */
    private static double shortDecimal(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() == start || text.length() > 15) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if (c == '.' && scale == 0 && i > start) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return (double) (start == 0 ? digits : -digits) / Math.max(1, scale);
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
