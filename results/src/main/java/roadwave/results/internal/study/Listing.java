package roadwave.results.internal.study;

import java.util.List;

/** A list within a message, which must stay readable for a study of any size. */
public final class Listing {
    private static final int MOST_NAMED = 12;

    private Listing() {}

    public static String of(List<String> items, String separator) {
        return items.size() <= MOST_NAMED
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, MOST_NAMED)) + separator + "and "
                        + (items.size() - MOST_NAMED) + " more";
    }
}
