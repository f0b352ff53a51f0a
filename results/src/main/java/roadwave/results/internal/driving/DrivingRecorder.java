package roadwave.results.internal.driving;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Scheduler;
import roadwave.mobility.internal.DrivingListener;
import roadwave.mobility.internal.PilotStatus;
import roadwave.results.internal.radio.Window;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * Crashes, the least gap, the values drawn and the log of fallbacks and manoeuvres. A crash of the warm-up counts too, since its wrecks
 * stay. A file is made only when it has a row.
 */
public final class DrivingRecorder implements DrivingListener, Recorder {
    private final Scheduler scheduler;
    private final Window window;
    private final long deadlineNs;
    private final RunOutput output;
    private final PlatoonRecorder platoons;
    private final DrivingNotes notes;
    private final Consumer<String> noted;
    private @Nullable CsvWriter crashes;
    private @Nullable CsvWriter log;
    private @Nullable CsvWriter draws;
    private @Nullable MemberSeries series;
    private int collisions;
    private double firstClosingMps = Double.NaN;
    private double highestClosingMps = Double.NaN;
    private double leastGapM = Double.POSITIVE_INFINITY;

    /** Information older than {@code deadlineNs} is marked as an outage in the members' series. */
    public DrivingRecorder(
            Scheduler scheduler, Window window, long deadlineNs, RunOutput output, Consumer<String> noted) {
        this.noted = noted;
        notes = new DrivingNotes(deadlineNs);
        this.scheduler = scheduler;
        this.window = window;
        this.deadlineNs = deadlineNs;
        this.output = output;
        platoons = new PlatoonRecorder(window);
    }

    @Override
    public void crashed(String followerId, String leaderId, double closingSpeedMps) {
        if (crashes == null) {
            crashes = output.table("crashes.csv", "time_s", "follower", "leader", "closing_speed_mps");
        }
        firstClosingMps = collisions == 0 ? closingSpeedMps : firstClosingMps;
        highestClosingMps = collisions == 0 ? closingSpeedMps : Math.max(highestClosingMps, closingSpeedMps);
        collisions++;
        leastGapM = 0;
        platoons.crashed(followerId, leaderId);
        crashes.seconds(scheduler.nowNs())
                .text(followerId)
                .text(leaderId)
                .number(closingSpeedMps, 3)
                .endRow();
    }

    @Override
    public void drew(String ownerId, String key, double value) {
        if (draws == null) {
            draws = output.table("draws.csv", "id", "key", "value");
        }
        draws.text(ownerId).text(key).number(value).endRow();
    }

    @Override
    public void noted(String note) {
        noted.accept(note);
    }

    @Override
    public void happened(String vehicleId, String event, String detail) {
        if (log == null) {
            log = output.table("platoon-log.csv", "time_s", "id", "event", "detail");
        }
        notes.happened(vehicleId, event);
        log.seconds(scheduler.nowNs()).text(vehicleId).text(event).text(detail).endRow();
    }

    @Override
    public void gapMeasured(double gapM) {
        if (gapM < leastGapM && scheduler.nowNs() >= window.fromNs()) {
            leastGapM = gapM;
        }
    }

    @Override
    public void platoonStepped(String platoonId, String firstId, List<? extends PilotStatus> members) {
        if (series == null && output.keepsTables()) {
            series = new MemberSeries(window, deadlineNs, output);
        }
        for (PilotStatus member : members) {
            if (series != null) {
                series.sample(platoonId, member, platoons.isWreck(member), scheduler.nowNs());
            }
            if (scheduler.nowNs() >= window.fromNs()) {
                notes.stepped(member);
            }
        }
        platoons.sample(platoonId, firstId, members, scheduler.nowNs());
    }

    @Override
    public void finish(RunSummary summary, RunOutput runOutput) {
        summary.put("collisions", collisions);
        summary.put("min_gap_m", Double.isInfinite(leastGapM) ? Double.NaN : leastGapM);
        summary.put("crashed", Math.min(1, collisions));
        summary.put("closing_speed_mps.first", firstClosingMps);
        summary.put("closing_speed_mps.max", highestClosingMps);
        platoons.finish(summary, runOutput);
        notes.notes().forEach(noted);
    }

    @Override
    public void close() {
        Stream.of(crashes, log, draws).filter(Objects::nonNull).forEach(CsvWriter::close);
        if (series != null) {
            series.close();
        }
    }
}
