package roadwave.results.internal.radio;

import java.util.HashSet;
import java.util.Set;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** Counts the vehicles that were ever present. One that leaves and returns counts once. */
public final class VehicleCount implements FleetListener, Recorder {
    private final Set<Long> keys = new HashSet<>();

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.equipment().isVehicle()) {
            keys.add(vehicle.key());
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        summary.put("vehicles", keys.size());
    }
}
