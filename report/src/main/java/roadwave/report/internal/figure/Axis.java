package roadwave.report.internal.figure;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.study.MetricKind;

/**
 * An axis of a figure.
 *
 * @param column its name in the figure's data
 * @param kind what its values can be; no tick is labelled with any other
 * @param categories if there are any, values on the axis are indices into them
 */
public record Axis(String label, String column, Scale scale, MetricKind kind, List<String> categories) {
    private static final int MOST_ROWS = 24;
    private static final int LONGEST_ROW_LABEL = 32;

    /** Which values an axis spans, and how. */
    public enum Scale {
        FITTED,
        FROM_ZERO,
        SHARE,
        /** Fitted, with ticks at whole numbers only. */
        WHOLE,
        /** Along x: fitted, with a unit as long as along y. */
        PLAN,
        LOG
    }

    public Axis(String label, String column, Scale scale) {
        this(label, column, scale, scale == Scale.FITTED ? MetricKind.SIGNED : MetricKind.MAGNITUDE);
    }

    public Axis(String label, String column, Scale scale, MetricKind kind) {
        this(label, column, scale, kind, List.of());
    }

    public Axis(String label, String column, List<String> categories) {
        this(label, column, Scale.FITTED, MetricKind.SIGNED, categories);
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
    }

    /** Where a value lies along the axis, but for an offset and a factor; NaN if it cannot be shown. */
    double place(double value) {
        if (!canShow(value)) {
            return Double.NaN;
        }
        return scale == Scale.LOG ? StrictMath.log(value) : value;
    }

    /** The extra room that categories take when they are too long to stand side by side. */
    int labelHeightPt() {
        int longest = categories.stream().mapToInt(String::length).max().orElse(0);
        return (longest + 1) * categories.size() > 56 ? Math.min(120, 4 * longest) : 0;
    }

    /** Whether categories too long to stand side by side would fit as rows. */
    boolean prefersRows() {
        return labelHeightPt() > 0
                && categories.size() <= MOST_ROWS
                && categories.stream().allMatch(name -> name.length() <= LONGEST_ROW_LABEL);
    }

    ValueAxis create() {
        if (scale == Scale.LOG) {
            return Style.of(new DecadeAxis(label, kind));
        }
        if (!categories.isEmpty()) {
            var names = new SymbolAxis(label, categories.toArray(String[]::new));
            names.setGridBandsVisible(false);
            names.setVerticalTickLabels(labelHeightPt() > 0);
            return Style.of(names);
        }
        var axis = new LinearAxis(label, kind);
        axis.setNumberFormatOverride(new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setAutoRangeIncludesZero(scale == Scale.FROM_ZERO);
        // Or a constant would be magnified until its rounding errors showed.
        axis.setAutoRangeMinimumSize(scale == Scale.FITTED ? 0.02 : 1e-4);
        if (scale == Scale.WHOLE) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        }
        if (scale == Scale.SHARE) {
            axis.setRange(-0.02, 1.02);
        }
        return Style.of(axis);
    }

    CsvWriter write(double value, CsvWriter row) {
        return categories.isEmpty() ? row.number(value, 12) : row.text(categories.get((int) value));
    }
}
