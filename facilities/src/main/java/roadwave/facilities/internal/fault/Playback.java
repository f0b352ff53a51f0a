package roadwave.facilities.internal.fault;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;

/**
 * One run's replay of a log. It starts for each sender at its first CAM, and goes by when a CAM was generated, so that
 * the wait for the channel, which differs between technologies, changes nothing.
 */
final class Playback implements FaultModel.Fault {
    private final LoggedLoss settings;
    private final LossPattern pattern;
    private final Map<Vehicle, Cam> firstCams = new HashMap<>();
    private final Map<Vehicle, Cam> latestCams = new HashMap<>();

    Playback(LoggedLoss settings, LossPattern pattern) {
        this.settings = settings;
        this.pattern = pattern;
    }

    /** Of each CAM from the fault's start on. */
    void generated(Cam cam) {
        firstCams.putIfAbsent(cam.sender(), cam);
        latestCams.put(cam.sender(), cam);
    }

    boolean loses(Cam cam) {
        Cam first = Objects.requireNonNull(firstCams.get(cam.sender()));
        return settings.by() == LoggedLoss.Match.TIME
                ? pattern.isLostAt(Time.toSeconds(cam.generatedNs() - first.generatedNs()))
                : pattern.isLostAfter(cam.sequence() - first.sequence());
    }

    /** Any other frame shares the fate of the CAMs around it. With no CAM yet, time counts from the fault's start. */
    boolean losesOther(Vehicle sender, long nowNs, long faultFromNs) {
        Cam latest = latestCams.get(sender);
        if (latest != null && settings.by() == LoggedLoss.Match.MESSAGE) {
            return loses(latest);
        }
        Cam first = firstCams.get(sender);
        return pattern.isLostAt(Time.toSeconds(nowNs - (first == null ? faultFromNs : first.generatedNs())));
    }
}
