package roadwave.facilities.internal.cam;

import java.util.function.Consumer;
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
 */
public final class CamService {
    private final CamSettings settings;
    private final StationClock clock;
    private final Gatekeeper gatekeeper;
    private final RandomGenerator random;
    private final Consumer<Cam> send;
    private final CamTrigger.Rule rule;
    private final Timer check;
    private long sequence;
    private @Nullable String leaderId;
    private long slotOffsetNs;

    public CamService(
            CamSettings settings,
            StationClock clock,
            Gatekeeper gatekeeper,
            RandomStreams streams,
            Consumer<Cam> send) {
        this.settings = settings;
        this.clock = clock;
        this.gatekeeper = gatekeeper;
        this.send = send;
        random = streams.stream("cam", clock.vehicle().id());
        rule = settings.trigger().newRule();
        check = clock.timer("cam", this::check);
    }

    public void start() {
        check.startAfter(random.nextLong(
                settings.trigger().intervalNs(clock.vehicle().motion().speedMps())));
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
            check.startAfter(slotOffsetNs);
        }
    }

    private void check() {
        if (gatekeeper.isOpen()) {
            generateIfDue();
        } else if (!settings.trigger().waitsForGate() || !gatekeeper.offer(this::generateIfDue)) {
            check.startAfter(settings.trigger().periodNs());
        }
    }

    private void generateIfDue() {
        check.startAfter(settings.trigger().periodNs());
        VehicleState state = clock.vehicle().state(clock.nowNs());
        if (rule.isDue(state, clock.nowNs())) {
            send.accept(new Cam(clock.vehicle(), sequence++, clock.nowNs(), state, settings.drawSizeBytes(random)));
        }
    }
}
