package roadwave.results.internal.study;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which run a run is, whatever its number.
 *
 * @param digest a hash of its other settings, its input files and users' code
 */
public record Identity(String digest, long seed) {
    private static final Pattern TEXT = Pattern.compile("(\\p{XDigit}{32})-(-?\\d{1,19})");

    static Optional<Identity> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        try {
            return parts.matches()
                    ? Optional.of(new Identity(parts.group(1), Long.parseLong(parts.group(2))))
                    : Optional.empty();
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    public String text() {
        return digest + "-" + seed;
    }
}
