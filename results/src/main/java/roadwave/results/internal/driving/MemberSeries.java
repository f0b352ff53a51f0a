package roadwave.results.internal.driving;

import java.util.HashMap;
import java.util.Map;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.PilotStatus;
import roadwave.results.internal.radio.Window;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** member-series.csv, the series behind the platoon figures. */
final class MemberSeries implements Recorder {
    private static final long LEAST_STEP_NS = 100 * Time.MILLISECOND_NS;
    private static final int MOST_ROWS = 2000;

    private final double deadlineS;
    private final long stepNs;
    private final CsvWriter table;
    private final Map<String, NextRow> nextRows = new HashMap<>();

    private static final class NextRow {
        long dueNs;
        boolean hadOutage;
    }

    /** Information older than {@code deadlineNs} is marked as an outage, but not for a wreck, which follows nobody. */
    MemberSeries(Window window, long deadlineNs, RunOutput output) {
        deadlineS = Time.toSeconds(deadlineNs);
        stepNs = LEAST_STEP_NS * (1 + (window.toNs() - 1) / (LEAST_STEP_NS * MOST_ROWS));
        table = output.table(
                "member-series.csv",
                "time_s",
                "platoon",
                "id",
                "gap_m",
                "speed_mps",
                "acceleration_mps2",
                "outage",
                "relative_speed_mps",
                "commanded_acceleration_mps2");
    }

    void sample(String platoonId, PilotStatus pilot, boolean isWreck, long nowNs) {
        NextRow row = nextRows.computeIfAbsent(pilot.vehicle().id(), unused -> new NextRow());
        row.hadOutage |= !isWreck && pilot.stalestAgeS() > deadlineS;
        if (nowNs >= row.dueNs) {
            table.seconds(nowNs).text(platoonId).text(pilot.vehicle().id());
            table.number(pilot.vehicle().gapM(), 3).number(pilot.own().speedMps(), 4);
            table.number(pilot.own().accelerationMps2(), 4).count(row.hadOutage ? 1 : 0);
            table.number(pilot.vehicle().relativeSpeedMps(), 4)
                    .number(pilot.vehicle().isCommanded() ? pilot.own().commandedAccelerationMps2() : Double.NaN, 4)
                    .endRow();
            row.hadOutage = false;
            row.dueNs = (nowNs / stepNs + 1) * stepNs;
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
