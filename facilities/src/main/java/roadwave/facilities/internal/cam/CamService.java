package roadwave.facilities.internal.cam;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Timer;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.StationClock;
import roadwave.facilities.internal.dcc.Gatekeeper;
import roadwave.mobility.VehicleState;

/**
 * Generates one station's CAMs. Congestion control delays their generation and never their sending, so a CAM always
 * carries fresh data.
 *
 * <p>A CAM is decided on, and passes the gate, where its window of jitter opens. Those checks keep an exact period, so
 * jitter neither adds up nor makes a CAM miss a gate or an ETSI interval of just that length.
 */
public final class CamService {
    private final CamSettings settings;
    private final StationClock clock;
    private final Gatekeeper gatekeeper;
    private final RandomGenerator random;
    private final RandomGenerator jitter;
    private final Outlet outlet;
    private final CamTrigger.Rule rule;
    private final Timer check;
    private final Timer generation;
    private long sequence;
    private int nextSizeBytes;
    private @Nullable String leaderId;
    private long slotOffsetNs;

    /** The station's way onto the channel. */
    public interface Outlet {
        long airtimeNs(int sizeBytes);

        /** Says when the next CAM will come. */
        default void expect(long sequence, long generatedNs) {}

        void send(Cam cam);
    }

    public CamService(
            CamSettings settings, StationClock clock, Gatekeeper gatekeeper, RandomStreams streams, Outlet outlet) {
        this.settings = settings;
        this.clock = clock;
        this.gatekeeper = gatekeeper;
        this.outlet = outlet;
        random = streams.stream("cam", clock.vehicle().id());
        jitter = streams.stream("cam jitter", clock.vehicle().id());
        rule = settings.trigger().newRule();
        check = clock.timer("cam", this::check);
        generation = clock.timer("jittered cam", this::generate);
    }

    public void start() {
        if (settings.phaseNs().isPresent()) {
            long aheadNs = settings.phaseNs().getAsLong() - settings.jitterWindowNs() / 2 - clock.nowNs();
            check.startAfter(
                    aheadNs >= 0
                            ? aheadNs
                            : Math.floorMod(aheadNs, settings.trigger().periodNs()));
        } else {
            check.startAfter(random.nextLong(
                    settings.trigger().intervalNs(clock.vehicle().motion().speedMps())));
        }
    }

    public boolean isSlotted() {
        return leaderId != null;
    }

    /** From now on, a periodic CAM follows each CAM of the leader by the given share of a period, unless that is 0. */
    public void slotAfter(String newLeaderId, double periodShare) {
        leaderId = newLeaderId;
        slotOffsetNs = settings.trigger() instanceof PeriodicCams
                ? Math.round(periodShare * settings.trigger().periodNs())
                : 0;
    }

    public void heardFrom(String senderId) {
        if (slotOffsetNs > 0 && check.isPending() && senderId.equals(leaderId)) {
            check.startAfter(Math.max(0, slotOffsetNs - settings.jitterWindowNs() / 2));
        }
    }

    private void check() {
        if (gatekeeper.isOpen()) {
            decide();
        } else if (!settings.trigger().waitsForGate() || !gatekeeper.offer(this::decide)) {
            check.startAfter(settings.trigger().periodNs());
        }
    }

    private void decide() {
        check.startAfter(settings.trigger().periodNs());
        if (generation.isPending() || !rule.isDue(clock.vehicle().state(clock.nowNs()), clock.nowNs())) {
            return;
        }
        nextSizeBytes = settings.drawSizeBytes(random);
        gatekeeper.released(outlet.airtimeNs(nextSizeBytes));
        if (settings.jitterWindowNs() == 0) {
            generate();
        } else {
            long generatedNs = clock.nowNs() + jitter.nextLong(settings.jitterWindowNs());
            generation.startAt(generatedNs);
            outlet.expect(sequence, generatedNs);
        }
    }

    private void generate() {
        VehicleState state = clock.vehicle().state(clock.nowNs());
        outlet.send(new Cam(
                clock.vehicle(),
                sequence++,
                clock.nowNs(),
                state,
                clock.vehicle().announcement(),
                nextSizeBytes));
    }
}
