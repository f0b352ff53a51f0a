package roadwave.phy.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roadwave.engine.internal.RandomStream;

/**
 * The samples from which a {@link DecorrelationFit} takes its steps. Of a very large file it keeps a random share,
 * which still holds steps of every length, and far more than the fit uses.
 */
final class LinkSamples {
    private final int mostKept;
    private final List<Sample> kept = new ArrayList<>();
    private final RandomStream random = new RandomStream(1);
    private double keptShare = 1;

    LinkSamples(int mostKept) {
        this.mostKept = mostKept;
    }

    void add(Sample sample) {
        if (Double.isFinite(sample.drivenM()) && random.nextDouble() < keptShare) {
            kept.add(sample);
        }
        if (kept.size() > mostKept) {
            kept.removeIf(unused -> random.nextDouble() < 0.5);
            keptShare /= 2;
        }
    }

    /** The samples of each pair of vehicles, in the order driven. */
    List<List<Sample>> links() {
        kept.sort(Comparator.comparingLong(Sample::pair).thenComparingDouble(Sample::drivenM));
        var links = new ArrayList<List<Sample>>();
        int start = 0;
        for (int end = 1; end <= kept.size(); end++) {
            if (end == kept.size() || kept.get(end).pair() != kept.get(start).pair()) {
                if (end - start > 1) {
                    links.add(kept.subList(start, end));
                }
                start = end;
            }
        }
        return links;
    }
}
