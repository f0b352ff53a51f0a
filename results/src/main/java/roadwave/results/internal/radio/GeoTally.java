package roadwave.results.internal.radio;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** What became of the GeoBroadcasts of one name, in all and by distance from their source. */
final class GeoTally {
    private final double binWidthM;
    private final Observations latenciesS = new Observations();
    private final Bin all = new Bin();
    private final Map<Long, Bin> bins = new TreeMap<>();
    private long packets;
    private long unfinished;
    private long copies;

    private static final class Bin {
        final DoubleSummaryStatistics latenciesS = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics hops = new DoubleSummaryStatistics();
        long inArea;

        double reachedShare() {
            return (double) hops.getCount() / inArea;
        }

        double ifReached(double value) {
            return hops.getCount() > 0 ? value : Double.NaN;
        }
    }

    GeoTally(double binWidthM) {
        this.binWidthM = binWidthM;
    }

    void addPacket(int itsCopies) {
        packets++;
        copies += itsCopies;
    }

    void addUnfinished() {
        unfinished++;
    }

    boolean hasUnfinished() {
        return unfinished > 0;
    }

    /** The last one or two of any run may be on their way. */
    boolean leavesOutMany() {
        return unfinished > 2 && unfinished > packets / 10;
    }

    void addInArea(double distanceM) {
        all.inArea++;
        binOf(distanceM).inArea++;
    }

    void addReached(double distanceM, double latencyS, int hops) {
        latenciesS.add(latencyS);
        for (Bin bin : List.of(all, binOf(distanceM))) {
            bin.latenciesS.accept(latencyS);
            bin.hops.accept(hops);
        }
    }

    void summarise(String prefix, RunSummary summary) {
        summary.put(prefix + "packets.count", (double) packets);
        summary.put(prefix + "unfinished.count", (double) unfinished);
        summary.put(prefix + "in_area.count", (double) all.inArea);
        summary.put(prefix + "reached_share", all.reachedShare());
        summary.put(prefix + "latency_s.mean", all.ifReached(all.latenciesS.getAverage()));
        for (int percent : new int[] {50, 90, 99}) {
            summary.put(prefix + "latency_s.p" + percent, latenciesS.percentile(percent));
        }
        summary.put(prefix + "latency_s.max", all.ifReached(all.latenciesS.getMax()));
        summary.put(prefix + "hops.mean", all.ifReached(all.hops.getAverage()));
        summary.put(prefix + "hops.max", all.ifReached(all.hops.getMax()));
        summary.put(prefix + "copies_per_packet", (double) copies / packets);
    }

    static CsvWriter openTable(RunOutput output) {
        return output.table(
                "geo-by-distance.csv",
                "name",
                "from_m",
                "to_m",
                "in_area",
                "reached",
                "reached_share",
                "latency_mean_s",
                "latency_max_s",
                "hops_mean");
    }

    void write(String name, CsvWriter table) {
        bins.forEach((index, bin) -> table.text(name)
                .number(index * binWidthM, 6)
                .number((index + 1) * binWidthM, 6)
                .count(bin.inArea)
                .count(bin.hops.getCount())
                .number(bin.reachedShare())
                .number(bin.ifReached(bin.latenciesS.getAverage()), 9)
                .number(bin.ifReached(bin.latenciesS.getMax()), 9)
                .number(bin.ifReached(bin.hops.getAverage()), 6)
                .endRow());
    }

    private Bin binOf(double distanceM) {
        return bins.computeIfAbsent((long) (distanceM / binWidthM), unused -> new Bin());
    }
}
