package roadwave.facilities.internal;

import java.util.List;

/** Picks vehicles by id. A pattern that ends in {@code *} matches every id that starts so; no patterns match all. */
public final class IdPatterns {
    private IdPatterns() {}

    public static boolean anyMatches(List<String> patterns, String id) {
        for (int i = 0; i < patterns.size(); i++) {
            if (matches(patterns.get(i), id)) {
                return true;
            }
        }
        return patterns.isEmpty();
    }

    public static boolean matches(String pattern, String id) {
        return pattern.endsWith("*") ? id.regionMatches(0, pattern, 0, pattern.length() - 1) : id.equals(pattern);
    }
}
