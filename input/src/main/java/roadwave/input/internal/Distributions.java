package roadwave.input.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import roadwave.input.Range;
import roadwave.input.Setting;
import roadwave.input.internal.text.Typed;

/** The typed forms of a {@link Distribution}: a plain value, {@code {mean, sd, min, max}} and {@code {min, max}}. */
public final class Distributions {
    private static final String MEAN = "mean";
    private static final String SD = "sd";
    private static final String MIN = "min";
    private static final String MAX = "max";

    public static final List<String> KEYS = List.of(MEAN, SD, MIN, MAX);

    public static final String FORMS =
            "{mean, sd} for a normal distribution, with min and max to truncate it, or {min, max} for a uniform one";

    private Distributions() {}

    static Distribution read(Tree.Entries typed, Setting setting, String path) {
        var given = new LinkedHashMap<String, Double>();
        typed.entries().forEach((key, value) -> {
            if (!KEYS.contains(key) && !isPlainValue(key, value)) {
                throw value.origin().error(Trees.join(path, key), "unknown key; expected " + FORMS);
            }
            if (!Binder.isEmpty(value)) {
                given.put(key, number(value, setting, key.equals(SD), Trees.join(path, key)));
            }
        });
        double min = given.getOrDefault(MIN, least(setting.range()));
        double max = given.getOrDefault(MAX, most(setting.range()));
        if (min > max) {
            throw typed.origin().error(Trees.join(path, MAX), "expected no less than min");
        }
        Double sd = given.get(SD);
        Double mean = sd == null || given.containsKey(MEAN) ? given.get(MEAN) : given.get(Trees.MODEL);
        if (mean == null && sd == null && given.containsKey(MIN) && given.containsKey(MAX)) {
            return new Distribution.Uniform(min, max);
        }
        if (mean == null || sd == null) {
            throw typed.origin().error(path, "expected a single value, or " + FORMS);
        }
        if (mean < min || mean > max) {
            throw typed.origin().error(Trees.join(path, MEAN), "expected a value from min to max");
        }
        return new Distribution.Normal(mean, sd, min, max);
    }

    /** The keys that read back as this one. Ends that the setting's own range gives are left out. */
    static Map<String, Double> keys(Distribution distribution, Range range) {
        var keys = new LinkedHashMap<String, Double>();
        if (distribution instanceof Distribution.Normal normal) {
            keys.put(MEAN, normal.mean());
            keys.put(SD, normal.sd());
        }
        keys.put(MIN, distribution.min());
        keys.put(MAX, distribution.max());
        if (distribution instanceof Distribution.Normal) {
            keys.remove(MIN, least(range));
            keys.remove(MAX, most(range));
        }
        return keys;
    }

    /** {@link Trees#set} keeps a plain value under this key when a path reaches into it. It is the mean by default. */
    private static boolean isPlainValue(String key, Tree value) {
        return key.equals(Trees.MODEL)
                && value instanceof Tree.Scalar scalar
                && scalar.text().matches("[-+.\\d].*");
    }

    private static double number(Tree value, Setting setting, boolean isSpread, String path) {
        if (!(value instanceof Tree.Scalar scalar)) {
            throw value.origin().error(path, "expected a single value, found " + Typed.quote(value.flow()));
        }
        try {
            return Scalars.number(
                            scalar.text(),
                            double.class,
                            setting.unit(),
                            isSpread ? Range.NOT_NEGATIVE : setting.range())
                    .doubleValue();
        } catch (IllegalArgumentException e) {
            throw value.origin().error(path, Objects.toString(e.getMessage()));
        }
    }

    private static double least(Range range) {
        return switch (range) {
            case ANY -> Double.NEGATIVE_INFINITY;
            case POSITIVE -> Double.MIN_NORMAL;
            case NOT_NEGATIVE, FRACTION -> 0;
        };
    }

    private static double most(Range range) {
        return range == Range.FRACTION ? 1 : Double.POSITIVE_INFINITY;
    }
}
