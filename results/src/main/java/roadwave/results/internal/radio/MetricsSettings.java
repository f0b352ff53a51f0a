package roadwave.results.internal.radio;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.List;
import java.util.Optional;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.results.internal.store.CsvWriter;

/** The scenario's {@code metrics}. */
public record MetricsSettings(
        @Setting(unit = METRE, orElse = "1000 m", range = POSITIVE, doc = "Pairs count while they are this close.")
        double rangeM,

        @Setting(unit = METRE, orElse = "50 m", range = POSITIVE, doc = "Width of the distance bins.")
        double binWidthM,

        @Setting(
                unit = NANOSECOND,
                orElse = "300 ms",
                range = POSITIVE,
                doc = "The share of time with older data is reported.")
        long deadlineNs,

        @Setting(
                orElse = "[]",
                doc = "Sender and receiver of link.csv; by default the first sender and its nearest radio.")
        List<String> link,

        @Setting(doc = "Only receivers on this part of the road count for delivery, ages and the busy ratio.")
        Optional<Stretch> stretch) {

    private static final int MOST_BINS = 10_000;

    private static final double ROUNDING_M = 1e-6;

    /** A part of the road, along x. */
    public record Stretch(
            @Setting(unit = METRE, doc = "Its lowest x.") double fromM,
            @Setting(unit = METRE, doc = "Its highest x.") double toM) {
        public Stretch {
            if (toM <= fromM) {
                throw new SettingException("to", "expected more than from");
            }
        }
    }

    public MetricsSettings {
        if (rangeM / binWidthM > MOST_BINS) {
            throw new SettingException(
                    "binWidth", "expected at most " + MOST_BINS + " bins within the range; widen them");
        }
        if (!link.isEmpty() && (link.size() != 2 || link.get(0).equals(link.get(1)))) {
            throw new SettingException("link", "expected two different ids, such as [p.0, p.1]");
        }
    }

    /** A hair over the range, which keeps a pair that stands exactly there from flickering in and out. */
    double reachM() {
        return rangeM + ROUNDING_M;
    }

    /** Whether a receiver counts whose antenna is here. As with the range, one that stands on an end does. */
    boolean covers(double xM) {
        return stretch.isEmpty()
                || (xM >= stretch.get().fromM() - ROUNDING_M
                        && xM <= stretch.get().toM() + ROUNDING_M);
    }

    int binCount() {
        return Math.max(1, (int) Math.ceil(rangeM / binWidthM - 1e-9));
    }

    /** The last bin for any distance beyond the range. */
    int binOf(double distanceM) {
        return Math.min(binCount() - 1, (int) (distanceM / binWidthM));
    }

    /** Starts a row with the bin's two edges. */
    CsvWriter startRow(CsvWriter table, int bin) {
        return table.number(bin * binWidthM, 6).number(Math.min(rangeM, (bin + 1) * binWidthM), 6);
    }
}
