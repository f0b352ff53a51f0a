package roadwave.facilities.internal.cam;

import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.facilities.CamPolicy;
import roadwave.facilities.Neighbour;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.RelayReport;
import roadwave.facilities.internal.StationClock;
import roadwave.facilities.internal.dcc.Gatekeeper;
import roadwave.input.internal.Models;
import roadwave.mobility.VehicleState;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Transceiver;

/**
 * Generates one station's CAMs. Congestion control delays their generation and never their sending, so a CAM always
 * carries fresh data.
 *
 * <p>A CAM is decided on, and passes the gate, where its window of jitter opens. Those checks keep an exact period, so
 * jitter neither adds up nor makes a CAM miss a gate or an ETSI interval of just that length.
 */
public final class CamService {
    /** Beyond the end of any run. */
    private static final double LONGEST_WAIT_S = 1e8;

    /** A power that has been through dBm and back may be this far over. */
    private static final double ROUNDING_DB = 1e-9;

    private final CamSettings settings;
    private final StationClock clock;
    private final Gatekeeper gatekeeper;
    private final RandomGenerator random;
    private final RandomGenerator jitter;
    private final Outlet outlet;
    private final CamPolicy policy;
    private final SenderView view;
    private final long periodNs;
    private final Timer check;
    private final Timer generation;
    private long sequence;
    private int nextSizeBytes;
    private double nextPowerShare;
    private @Nullable RelayReport nextReport;
    private @Nullable String leaderId;
    private long slotOffsetNs;

    /** The station's way onto the channel. */
    public interface Outlet {
        long airtimeNs(int sizeBytes);

        Transceiver transceiver();

        Map<String, Neighbour> neighbours();

        /** What the next CAM carries for a platoon's relaying, if anything. */
        default @Nullable RelayReport relayReport() {
            return null;
        }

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
        policy = given(settings.policy().forOneStation(), "forOneStation");
        view = new SenderView(clock, outlet, streams);
        periodNs = settings.periodNs();
        check = clock.timer("cam", this::check);
        generation = clock.timer("jittered cam", this::generate);
    }

    /** A first CAM falls anywhere in the usual interval, or stations would send in step. */
    public void start() {
        if (policy instanceof PoissonCams poisson) {
            long idleNs = Math.max(0, settings.phaseNs().orElse(0) - clock.nowNs());
            check.startAfter(idleNs + waitNs(poisson.drawIntervalS(view.random())));
        } else if (settings.phaseNs().isPresent()) {
            long aheadNs = settings.phaseNs().getAsLong() - settings.jitterWindowNs(periodNs) / 2 - clock.nowNs();
            check.startAfter(aheadNs >= 0 ? aheadNs : Math.floorMod(aheadNs, periodNs));
        } else {
            check.startAfter(
                    random.nextLong(settings.intervalNs(clock.vehicle().motion().speedMps())));
        }
    }

    public boolean isSlotted() {
        return leaderId != null;
    }

    /** From now on, a periodic CAM follows each CAM of the leader by the given share of a period, unless that is 0. */
    public void slotAfter(String newLeaderId, double periodShare) {
        leaderId = newLeaderId;
        slotOffsetNs = policy instanceof PeriodicCams ? Math.round(periodShare * periodNs) : 0;
    }

    public void heardFrom(String senderId) {
        if (slotOffsetNs > 0 && check.isPending() && senderId.equals(leaderId)) {
            check.startAfter(Math.max(0, slotOffsetNs - settings.jitterWindowNs(periodNs) / 2));
        }
    }

    /** ETSI's rule keeps to its checks. Any other is asked as soon as the gate opens. */
    private void check() {
        if (gatekeeper.isOpen()) {
            decide();
        } else if (settings.policy() instanceof EtsiCams || !gatekeeper.offer(this::decide)) {
            check.startAfter(periodNs);
        }
    }

    private void decide() {
        if (generation.isPending()) {
            check.startAfter(periodNs);
            return;
        }
        CamPolicy.Decision decision = given(policy.decide(view), "decide");
        long untilNextNs = waitNs(decision.nextInS());
        check.startAfter(untilNextNs);
        if (!decision.sends()) {
            return;
        }
        nextReport = outlet.relayReport();
        nextSizeBytes = settings.drawSizeBytes(random) + (nextReport == null ? 0 : RelayReport.BYTES);
        nextPowerShare = decision.txPowerDbm().isEmpty()
                ? 1
                : powerShare(decision.txPowerDbm().getAsDouble());
        gatekeeper.released(outlet.airtimeNs(nextSizeBytes));
        long windowNs = settings.jitterWindowNs(untilNextNs);
        if (windowNs == 0) {
            generate();
        } else {
            long generatedNs = clock.nowNs() + jitter.nextLong(windowNs);
            generation.startAt(generatedNs);
            outlet.expect(sequence, generatedNs);
        }
    }

    private <T> T given(@Nullable T answer, String method) {
        if (answer == null) {
            throw new ModelFailure(
                    "the CAM policy " + Models.nameOf(settings.policy().getClass()) + " returned null from " + method);
        }
        return answer;
    }

    private static long waitNs(double waitS) {
        return Time.fromSeconds(Math.min(waitS, LONGEST_WAIT_S));
    }

    /** The channel is followed only as far as the radio's own power carries. */
    private double powerShare(double txPowerDbm) {
        double overDb = txPowerDbm - view.txPowerDbm();
        if (!(Double.isFinite(overDb) && overDb <= ROUNDING_DB)) {
            throw new ModelFailure(String.format(
                    Locale.ROOT,
                    "the CAM policy %s chose %s dBm for %s; expected at most its txPower of %.1f dBm",
                    Models.nameOf(settings.policy().getClass()),
                    txPowerDbm,
                    clock.vehicle().id(),
                    view.txPowerDbm()));
        }
        return overDb >= -ROUNDING_DB ? 1 : Decibels.toRatio(overDb);
    }

    private void generate() {
        VehicleState state = clock.vehicle().state(clock.nowNs());
        outlet.send(new Cam(
                clock.vehicle(),
                sequence++,
                clock.nowNs(),
                state,
                clock.vehicle().announcement(),
                nextSizeBytes,
                nextPowerShare,
                nextReport));
    }
}
