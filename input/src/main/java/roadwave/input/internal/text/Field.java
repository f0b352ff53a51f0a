package roadwave.input.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.input.Unit;

/** Something that a table may hold in one of its columns. */
public final class Field {
    private final String key;
    private final Unit unit;
    private final List<Pattern> ranks;
    private final Pattern wholeNames;

    /**
     * @param key what users call it when they choose its column
     * @param unit the unit in which it is handed on, and which a column is taken to have if it names none
     * @param names patterns of the {@linkplain Typed#essence essence} of its names, best first. One that starts with .*
     *     looks at the unit too.
     */
    public Field(String key, Unit unit, String... names) {
        this.key = key;
        this.unit = unit;
        ranks = Arrays.stream(names).map(Pattern::compile).toList();
        wholeNames = Pattern.compile(
                Arrays.stream(names).filter(name -> !name.startsWith(".*")).collect(Collectors.joining("|")));
    }

    public String key() {
        return key;
    }

    Unit unit() {
        return unit;
    }

    ColumnName parse(String name) {
        return ColumnName.of(name, unit, wholeNames);
    }

    /** The columns with the best name that any has. */
    List<Integer> candidates(List<String> header) {
        List<String> stems = header.stream().map(name -> parse(name).stem()).toList();
        return ranks.stream()
                .map(rank -> IntStream.range(0, header.size())
                        .filter(column -> rank.matcher(
                                        rank.pattern().startsWith(".*")
                                                ? Typed.essence(header.get(column))
                                                : stems.get(column))
                                .matches())
                        .boxed()
                        .toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
