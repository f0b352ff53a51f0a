package roadwave.results.internal.driving;

import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** vehicles.csv: every vehicle at a fixed interval. */
public final class VehicleLog implements Recorder {
    private final CsvWriter table;

    public VehicleLog(Scheduler scheduler, Fleet fleet, long intervalNs, RunOutput output) {
        table = output.table(
                "vehicles.csv",
                "time_s",
                "id",
                "x_m",
                "y_m",
                "heading_deg",
                "speed_mps",
                "acceleration_mps2",
                "gap_m",
                "relative_speed_mps",
                "commanded_acceleration_mps2");
        scheduler.every(
                "log vehicles",
                Phase.OBSERVATION,
                0,
                intervalNs,
                () -> fleet.vehicles().stream()
                        .filter(vehicle -> !vehicle.equipment().isFixed())
                        .forEach(vehicle -> write(vehicle, scheduler.nowNs())));
    }

    @Override
    public void close() {
        table.close();
    }

    private void write(Vehicle vehicle, long nowNs) {
        VehicleState state = vehicle.state(nowNs);
        table.seconds(nowNs)
                .text(state.id())
                .number(state.xM(), 4)
                .number(state.yM(), 4)
                .number(state.headingDeg(), 3);
        table.number(state.speedMps(), 6)
                .number(state.accelerationMps2(), 6)
                .number(vehicle.gapM(), 6)
                .number(vehicle.relativeSpeedMps(), 6)
                .number(vehicle.isCommanded() ? state.commandedAccelerationMps2() : Double.NaN, 6)
                .endRow();
    }
}
