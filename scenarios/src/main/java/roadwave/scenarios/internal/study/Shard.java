package roadwave.scenarios.internal.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;

/** The share of a study that one of several processes makes: every {@code count}-th run. {@code index} is from 1. */
public record Shard(int index, int count) {
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,7})/(\\d{1,7})").matcher(text);
        if (parts.matches()) {
            var shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new InputException("--shard: expected i/n with i from 1 to n, found " + Typed.quote(text));
    }

    public boolean contains(int run) {
        return run % count == index - 1;
    }
}
