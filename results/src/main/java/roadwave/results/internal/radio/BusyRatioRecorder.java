package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.Transceiver;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * The share of time that radios are busy, by carrier sense and by ETSI's threshold: over the run, over time in cbr.csv,
 * and in cbr-by-vehicle.csv. Each radio counts for as long as it exists, and is on the measured stretch in the middle of a reading.
 */
public final class BusyRatioRecorder implements FleetListener, Recorder {
    private static final long STEP_NS = 100 * Time.MILLISECOND_NS;
    private static final int MOST_ROWS = 1000;

    private final Scheduler scheduler;
    private final Access access;
    private final Window window;
    private final MetricsSettings settings;
    private final long intervalNs;
    private final Timer timer;
    private final Map<Vehicle, Meter> meters = new LinkedHashMap<>();
    private final Map<String, Usage> byId = new TreeMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Usage total = new Usage();
    private Usage sinceLastRow = new Usage();

    private record Row(long timeNs, Usage usage) {}

    /** Sums of radio time. They are doubles because those of a whole fleet can overflow the clock's type. */
    private static final class Usage {
        private double presentNs;
        private double busyNs;
        private double etsiBusyNs;

        void add(long morePresentNs, long moreBusyNs, long moreEtsiBusyNs) {
            presentNs += (double) morePresentNs;
            busyNs += (double) moreBusyNs;
            etsiBusyNs += (double) moreEtsiBusyNs;
        }

        void endRow(CsvWriter table) {
            table.number(busyNs / presentNs, 6)
                    .number(etsiBusyNs / presentNs, 6)
                    .endRow();
        }
    }

    /** One stay of one radio, and its last readings. */
    private final class Meter {
        private final Transceiver radio;
        private final Usage own;
        private long readAtNs = scheduler.nowNs();
        private long busyNs;
        private long etsiBusyNs;

        Meter(Vehicle vehicle) {
            radio = access.transceiver(vehicle.slot());
            own = byId.computeIfAbsent(vehicle.id(), id -> new Usage());
        }

        /** Every meter is read when the warm-up ends, so no reading spans that moment. */
        void read() {
            long nowNs = scheduler.nowNs();
            long morePresentNs = nowNs - readAtNs;
            long moreBusyNs = radio.busyNs(nowNs) - busyNs;
            long moreEtsiBusyNs = radio.etsiBusyNs(nowNs) - etsiBusyNs;
            if (readAtNs >= window.fromNs()
                    && (settings.stretch().isEmpty()
                            || settings.covers(radio.vehicle().antennaXM(nowNs - morePresentNs / 2)))) {
                own.add(morePresentNs, moreBusyNs, moreEtsiBusyNs);
                sinceLastRow.add(morePresentNs, moreBusyNs, moreEtsiBusyNs);
                total.add(morePresentNs, moreBusyNs, moreEtsiBusyNs);
            }
            readAtNs = nowNs;
            busyNs += moreBusyNs;
            etsiBusyNs += moreEtsiBusyNs;
        }
    }

    public BusyRatioRecorder(Scheduler scheduler, Access access, Window window, MetricsSettings settings) {
        this.settings = settings;
        this.scheduler = scheduler;
        this.access = access;
        this.window = window;
        intervalNs = STEP_NS * (1 + (window.toNs() - window.fromNs() - 1) / (STEP_NS * MOST_ROWS));
        timer = scheduler.timer("sample busy ratio", Phase.OBSERVATION, this::sample);
        timer.startAt(window.fromNs());
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            meters.put(vehicle, new Meter(vehicle));
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        Meter meter = meters.remove(vehicle);
        if (meter != null) {
            meter.read();
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        summary.put("cbr", total.busyNs / total.presentNs);
        summary.put("cbr_etsi", total.etsiBusyNs / total.presentNs);
        try (CsvWriter table = output.table("cbr.csv", "time_s", "cbr", "cbr_etsi")) {
            rows.forEach(row -> row.usage().endRow(table.seconds(row.timeNs())));
        }
        try (CsvWriter table = output.table("cbr-by-vehicle.csv", "id", "measured_s", "cbr", "cbr_etsi")) {
            byId.forEach((id, usage) -> {
                if (usage.presentNs > 0) {
                    usage.endRow(table.text(id).seconds((long) usage.presentNs));
                }
            });
        }
    }

    private void sample() {
        long nowNs = scheduler.nowNs();
        meters.values().forEach(Meter::read);
        if (nowNs > window.fromNs()) {
            rows.add(new Row(nowNs, sinceLastRow));
            sinceLastRow = new Usage();
        }
        if (nowNs < window.toNs()) {
            timer.startAt(Math.min(window.toNs(), nowNs + intervalNs));
        }
    }
}
