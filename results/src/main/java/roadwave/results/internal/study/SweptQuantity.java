package roadwave.results.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;

/** A swept key whose values are typed with a unit, as numbers in the unit that the settings hold. */
public record SweptQuantity(String key, Unit unit) {
    /** Empty if no value has a unit, or they are of several dimensions. */
    public static Optional<SweptQuantity> of(Manifest study, String key) {
        List<Unit> units = IntStream.range(0, study.points().size())
                .mapToObj(point -> study.value(point, key))
                .distinct()
                .filter(value -> !Quantities.accepts(value, Unit.NONE) || value.endsWith("%"))
                .flatMap(value -> Stream.of(Unit.values())
                        .filter(unit -> Quantities.accepts(value, unit))
                        .limit(1))
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(new SweptQuantity(key, units.get(0))) : Optional.empty();
    }

    /** As {@code cam.rate_hz}. */
    public String column() {
        String suffix = unit == Unit.NONE ? "Share" : unit.suffix();
        return key + suffix.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }

    /** NaN where the point has something else, such as a distribution. */
    public double valueAt(Manifest study, int point) {
        String typed = study.value(point, key);
        return Quantities.accepts(typed, unit) ? Quantities.parse(typed, unit) : Double.NaN;
    }

    /** The name of the values' unit. */
    public String symbol() {
        return unit == Unit.BIT_PER_SECOND ? "bit/s" : Quantities.names(unit).get(0);
    }
}
