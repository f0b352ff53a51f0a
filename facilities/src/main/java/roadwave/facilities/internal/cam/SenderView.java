package roadwave.facilities.internal.cam;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Time;
import roadwave.facilities.CamPolicy;
import roadwave.facilities.Neighbour;
import roadwave.facilities.internal.StationClock;
import roadwave.mobility.VehicleState;
import roadwave.phy.internal.Decibels;

/** A station as its {@link CamPolicy} sees it. Each part costs nothing until it is asked for. */
final class SenderView implements CamPolicy.Sender {
    private static final long SHORTEST_SAMPLE_NS = 100 * Time.MILLISECOND_NS;

    private final StationClock clock;
    private final CamService.Outlet outlet;
    private final RandomStreams streams;
    private @Nullable RandomGenerator random;

    private final long enteredNs;
    private long sampledNs;
    private long sampledBusyNs;
    private double busyRatio;

    SenderView(StationClock clock, CamService.Outlet outlet, RandomStreams streams) {
        this.clock = clock;
        this.outlet = outlet;
        this.streams = streams;
        enteredNs = clock.nowNs();
        sampledNs = enteredNs;
    }

    @Override
    public VehicleState state() {
        return clock.vehicle().state(clock.nowNs());
    }

    /** In the station's first 100 ms it is that of the time so far. */
    @Override
    public double busyRatio() {
        long sinceNs = clock.nowNs() - sampledNs;
        long busyNs = outlet.transceiver().etsiBusyNs(clock.nowNs());
        if (sinceNs >= SHORTEST_SAMPLE_NS || sampledNs == enteredNs) {
            busyRatio = Math.min(1, (double) (busyNs - sampledBusyNs) / (double) Math.max(1, sinceNs));
        }
        if (sinceNs >= SHORTEST_SAMPLE_NS) {
            sampledNs = clock.nowNs();
            sampledBusyNs = busyNs;
        }
        return busyRatio;
    }

    @Override
    public Map<String, Neighbour> neighbours() {
        return outlet.neighbours();
    }

    @Override
    public double txPowerDbm() {
        return Decibels.of(outlet.transceiver().txPowerMw());
    }

    @Override
    public RandomGenerator random() {
        if (random == null) {
            random = streams.stream("cam policy", clock.vehicle().id());
        }
        return random;
    }
}
