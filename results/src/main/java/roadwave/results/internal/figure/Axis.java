package roadwave.results.internal.figure;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import roadwave.results.internal.store.CsvWriter;

/**
 * An axis of a figure.
 *
 * @param column its name in the figure's data
 * @param categories if there are any, values on the axis are indices into them
 */
public record Axis(String label, String column, Scale scale, List<String> categories) {
    /** Which values an axis spans, and how. */
    public enum Scale {
        FITTED,
        FROM_ZERO,
        SHARE,
        LOG
    }

    public Axis(String label, String column, Scale scale) {
        this(label, column, scale, List.of());
    }

    /** The extra room that categories take when they are too long to stand side by side. */
    int labelHeightPt() {
        int longest = categories.stream().mapToInt(String::length).max().orElse(0);
        return (longest + 1) * categories.size() > 56 ? Math.min(120, 4 * longest) : 0;
    }

    ValueAxis create() {
        if (scale == Scale.LOG) {
            return Style.of(new DecadeAxis(label));
        }
        if (!categories.isEmpty()) {
            var names = new SymbolAxis(label, categories.toArray(String[]::new));
            names.setGridBandsVisible(false);
            names.setVerticalTickLabels(labelHeightPt() > 0);
            return Style.of(names);
        }
        var axis = new NumberAxis(label);
        axis.setNumberFormatOverride(new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setAutoRangeIncludesZero(scale == Scale.FROM_ZERO);
        // Or a constant would be magnified until its rounding errors showed.
        axis.setAutoRangeMinimumSize(scale == Scale.FITTED ? 0.02 : 1e-4);
        if (scale == Scale.SHARE) {
            axis.setRange(-0.02, 1.02);
        }
        return Style.of(axis);
    }

    CsvWriter write(double value, CsvWriter row) {
        return categories.isEmpty() ? row.number(value, 12) : row.text(categories.get((int) value));
    }
}
