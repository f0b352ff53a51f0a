package roadwave.input.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roadwave.input.Unit;

/**
 * A column's name apart from its unit, as in {@code Speed (km/h)}, {@code Speed, mph}, {@code speed_mps} or {@code
 * cycMps}.
 *
 * @param stem the {@linkplain Typed#essence essence} of the name
 * @param unit as typed, whether understood or not; empty if none is named
 */
record ColumnName(String stem, String unit) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})\\d*|\\p{Lu}?\\p{Ll}+\\d*|\\d+\\p{L}*|°");
    private static final Pattern SET_APART =
            Pattern.compile("(.+?)(?:,\\s*|\\s+in\\s+|\\s+/\\s*|[\\s_](?=[^\\s_]+/))(.+)");
    private static final Pattern REMARK_AND_REST = Pattern.compile("(\\p{L}+)[,;\\s]+(?:in )?(.+)");
    private static final Pattern UNMISTAKABLE_SPEED = Pattern.compile("kmph|kmh|kph|mph|mps(?!\\d)");
    /** What may stand in the place of a time's unit, and says nothing on the size of a number. */
    private static final Pattern CLOCK =
            Pattern.compile("(utc|gmt|gps|local|unix|epoch|iso\\d*)+|(y*m*d+(ays)?t?)?h+m+s+f*");

    /** {@code isName} accepts the stems to which a unit may be joined with no mark at all. */
    static ColumnName of(String typed, Unit wanted, Pattern isName) {
        String text = typed.length() > LONGEST ? "" : typed;
        String outside = BRACKETS.matcher(text).replaceAll(" ").strip();
        if (wanted == Unit.NONE) {
            return new ColumnName(Typed.essence(outside), "");
        }
        List<String> bracketed = BRACKETS.matcher(text)
                .results()
                .map(brackets -> brackets.group(1).strip())
                .filter(unit -> !Typed.essence(unit).isEmpty() || unit.equals("°") || unit.equals("%"))
                .filter(unit -> wanted != Unit.SECOND
                        || !CLOCK.matcher(Typed.essence(unit)).matches())
                .map(unit -> withoutRemark(unit, wanted))
                .filter(ColumnUnits::looksLikeUnit)
                .toList();
        Optional<ColumnName> plain = isName.matcher(Typed.essence(outside)).matches()
                ? Optional.empty()
                : atEnd(outside, wanted).or(() -> joined(Typed.essence(outside), wanted, isName));
        String stem = plain.map(ColumnName::stem).orElse(Typed.essence(outside));
        return bracketed.stream()
                .filter(unit -> isKnown(unit, wanted))
                .findFirst()
                .map(unit -> new ColumnName(stem, unit))
                .or(() -> plain)
                .or(() -> bracketed.stream().findFirst().map(unit -> new ColumnName(stem, unit)))
                .or(() -> foreign(outside))
                .orElse(new ColumnName(stem, ""));
    }

    /** The unit in {@code GPS, km/h}, but not that in {@code 0.1 km/h}. */
    private static String withoutRemark(String bracketed, Unit wanted) {
        Matcher parts = REMARK_AND_REST.matcher(bracketed);
        return parts.matches() && !ColumnUnits.looksLikeUnit(parts.group(1)) && isKnown(parts.group(2), wanted)
                ? parts.group(2)
                : bracketed;
    }

    /** The longest run of words at the end that is a unit. */
    private static Optional<ColumnName> atEnd(String text, Unit wanted) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::start)
                .filter(start -> isKnown(text.substring(start), wanted))
                .filter(start -> !text.substring(0, start).matches("(?i).*[\\s_,]\\p{L}{1,2}/|.*[\\s_]per[\\s_]"))
                .findFirst()
                .map(start -> new ColumnName(
                        Typed.essence(text.substring(0, start).replaceFirst("(?i)[\\s_]in[\\s_]$", "")),
                        text.substring(start)));
    }

    private static Optional<ColumnName> joined(String essence, Unit wanted, Pattern isName) {
        for (int end = 1; end < essence.length(); end++) {
            if (isName.matcher(essence.substring(0, end)).matches() && isKnown(essence.substring(end), wanted)) {
                return Optional.of(new ColumnName(essence.substring(0, end), essence.substring(end)));
            }
        }
        Matcher speed = UNMISTAKABLE_SPEED.matcher(essence);
        return wanted == Unit.METRE_PER_SECOND && speed.find()
                ? Optional.of(new ColumnName(essence, speed.group()))
                : Optional.empty();
    }

    /** What is written like a unit, or is one of something else, must be refused rather than taken for a word. */
    private static Optional<ColumnName> foreign(String text) {
        Matcher apart = SET_APART.matcher(text);
        if (apart.matches()) {
            return Optional.of(new ColumnName(
                    Typed.essence(apart.group(1)), ColumnUnits.looksLikeUnit(apart.group(2)) ? apart.group(2) : ""));
        }
        return WORD.matcher(text)
                .results()
                .filter(word -> word.start() > 0 && word.group().length() > 1)
                .filter(word -> ColumnUnits.isUnit(word.group().replaceFirst("^\\d+", "")))
                .findFirst()
                .map(word ->
                        new ColumnName(Typed.essence(text.substring(0, word.start())), text.substring(word.start())));
    }

    private static boolean isKnown(String unit, Unit wanted) {
        return ColumnUnits.conversion(unit, wanted).isPresent();
    }
}
