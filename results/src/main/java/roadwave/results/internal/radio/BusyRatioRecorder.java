package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.List;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.medium.Medium;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** The share of time that radios are busy, over the run and in cbr.csv. Each radio counts for as long as it exists. */
public final class BusyRatioRecorder implements FleetListener, Recorder {
    private static final long STEP_NS = 100 * Time.MILLISECOND_NS;
    private static final int MOST_ROWS = 1000;

    private final Scheduler scheduler;
    private final Fleet fleet;
    private final Medium medium;
    private final Window window;
    private final long intervalNs;
    private final Timer timer;
    private final List<Totals> samples = new ArrayList<>();

    private double departedBusyS;
    /** The exit times of radios that have left, less the entry times of all. */
    private double stayBalanceS;

    private record Totals(long timeNs, double busyS, double radioS) {
        double busyRatioSince(Totals earlier) {
            return radioS - earlier.radioS > 1e-6 ? (busyS - earlier.busyS) / (radioS - earlier.radioS) : Double.NaN;
        }
    }

    public BusyRatioRecorder(Scheduler scheduler, Fleet fleet, Medium medium, Window window) {
        this.scheduler = scheduler;
        this.fleet = fleet;
        this.medium = medium;
        this.window = window;
        intervalNs = STEP_NS * (1 + (window.toNs() - window.fromNs() - 1) / (STEP_NS * MOST_ROWS));
        timer = scheduler.timer("sample busy ratio", Phase.OBSERVATION, this::sample);
        timer.startAt(window.fromNs());
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            stayBalanceS -= Time.toSeconds(scheduler.nowNs());
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            stayBalanceS += Time.toSeconds(scheduler.nowNs());
            departedBusyS += Time.toSeconds(medium.radio(vehicle.slot()).busyNs(scheduler.nowNs()));
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        summary.put("cbr", samples.get(samples.size() - 1).busyRatioSince(samples.get(0)));
        try (CsvWriter table = output.table("cbr.csv", "time_s", "cbr")) {
            for (int row = 1; row < samples.size(); row++) {
                table.seconds(samples.get(row).timeNs())
                        .number(samples.get(row).busyRatioSince(samples.get(row - 1)), 6)
                        .endRow();
            }
        }
    }

    private void sample() {
        long nowNs = scheduler.nowNs();
        double busyS = departedBusyS;
        int radios = 0;
        for (Vehicle vehicle : fleet.vehicles()) {
            if (vehicle.hasRadio()) {
                busyS += Time.toSeconds(medium.radio(vehicle.slot()).busyNs(nowNs));
                radios++;
            }
        }
        samples.add(new Totals(nowNs, busyS, stayBalanceS + radios * Time.toSeconds(nowNs)));
        if (nowNs < window.toNs()) {
            timer.startAt(Math.min(window.toNs(), nowNs + intervalNs));
        }
    }
}
