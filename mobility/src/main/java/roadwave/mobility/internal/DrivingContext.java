package roadwave.mobility.internal;

import java.util.Map;
import java.util.Objects;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.external.Sessions;

/** What sources of traffic work with. */
public record DrivingContext(
        Scheduler scheduler,
        Fleet fleet,
        RandomStreams streams,
        Map<String, VehicleType> types,
        DrivingListener listener,
        PlatoonRadio radio,
        Sessions sessions) {
    public VehicleType type(String name) {
        return Objects.requireNonNull(types.get(name), name).withUsualAntenna(name);
    }

    public double nowS() {
        return Time.toSeconds(scheduler.nowNs());
    }
}
