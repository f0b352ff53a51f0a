package roadwave.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import roadwave.input.internal.text.Quantities;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.KeyLabel;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.SweptQuantity;

/** A swept key along an axis: as numbers where all the points shown have one, and else as categories. */
record SweptAxis(Axis axis, IntToDoubleFunction position) {
    static SweptAxis of(Manifest study, String key, List<Integer> points, Optional<String> label, boolean wantsLog) {
        Optional<String> typedUnit = commonUnit(study, key, points);
        Optional<SweptQuantity> quantity = SweptQuantity.of(study, key)
                .filter(swept -> points.stream().allMatch(point -> Double.isFinite(swept.valueAt(study, point))));
        // Their numbers are names.
        if (key.matches("seed|(.*\\.)?(mcs|id)") || (typedUnit.isEmpty() && quantity.isEmpty())) {
            return categories(study, key, points, label.orElse(study.keyLabel(key)));
        }
        IntToDoubleFunction position = typedUnit.isPresent()
                ? point -> Double.parseDouble(
                        Quantities.split(study.value(point, key)).number())
                : point -> quantity.orElseThrow().valueAt(study, point);
        String unit = typedUnit.orElseGet(() -> quantity.orElseThrow().symbol());
        boolean isLog = wantsLog && points.stream().allMatch(point -> position.applyAsDouble(point) > 0);
        boolean isCount = unit.isEmpty()
                && points.stream().allMatch(point -> study.value(point, key).matches("\\d+"));
        return new SweptAxis(
                new Axis(
                        label.orElse(
                                study.keyLabel(key).equals(key)
                                        ? key + (unit.isEmpty() ? "" : " (" + unit + ")")
                                        : KeyLabel.of(key, unit)),
                        key,
                        isLog ? Axis.Scale.LOG : (isCount ? Axis.Scale.WHOLE : Axis.Scale.FITTED)),
                position);
    }

    static SweptAxis categories(Manifest study, String key, List<Integer> points, String label) {
        List<String> values =
                points.stream().map(point -> study.value(point, key)).distinct().toList();
        return new SweptAxis(new Axis(label, key, values), point -> values.indexOf(study.value(point, key)));
    }

    double at(int point) {
        return position.applyAsDouble(point);
    }

    /** Only numbers have anything between them. */
    Series.Drawn drawn() {
        return axis.categories().isEmpty() ? Series.Drawn.MARKED_LINE : Series.Drawn.MARKERS;
    }

    /** Empty unless all of the key's values are numbers in one unit. */
    private static Optional<String> commonUnit(Manifest study, String key, List<Integer> points) {
        try {
            List<String> units = points.stream()
                    .map(point -> Quantities.split(study.value(point, key)).unit())
                    .distinct()
                    .toList();
            return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
