package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.facilities.internal.RelayReport;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Waveform;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** What relaying gave the followers that take part in it, and the load that it added. */
public final class RelayRecorder implements NetworkListener, AccessListener, Recorder {
    private final Scheduler scheduler;
    private final Access access;
    private final Window window;
    private final Function<Vehicle, Waveform> waveforms;
    private final Consumer<String> noted;
    private final List<PilotStatus> members = new ArrayList<>();

    /** Those whose latest report names a relay. */
    private final Set<Vehicle> asking = new HashSet<>();

    /** The leaders' CAMs that are still alive, the oldest first: who lacks each, and whether it had asked for a relay. */
    private final Map<Cam, Map<Vehicle, Boolean>> awaited = new LinkedHashMap<>();

    private long direct;
    private long relayed;
    private long missed;
    private long helped;
    private long failed;
    private long frames;
    private long dropped;
    private long copiesNs;
    private long reportsNs;

    public RelayRecorder(
            Scheduler scheduler,
            Access access,
            Window window,
            Function<Vehicle, Waveform> waveforms,
            Consumer<String> noted) {
        this.noted = noted;
        this.scheduler = scheduler;
        this.access = access;
        this.window = window;
        this.waveforms = waveforms;
    }

    @Override
    public void startsRelaying(PilotStatus member) {
        members.removeIf(other -> !other.vehicle().isPresent());
        members.add(member);
    }

    /** Only a CAM whose whole lifetime lies within the metrics' window can be told to be missed. */
    @Override
    public void camGenerated(Cam cam) {
        expire(scheduler.nowNs());
        RelayReport report = cam.report();
        if (report == null || report.relayId().isEmpty()) {
            asking.remove(cam.sender());
        } else {
            asking.add(cam.sender());
        }
        if (cam.generatedNs() < window.fromNs() || cam.generatedNs() + CamCopy.LIFETIME_NS >= window.toNs()) {
            return;
        }
        for (PilotStatus member : members) {
            if (follows(member, cam)) {
                awaited.computeIfAbsent(cam, unused -> new HashMap<>())
                        .put(member.vehicle(), asking.contains(member.vehicle()));
            }
        }
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        expire(scheduler.nowNs());
        Map<Vehicle, Boolean> lacking = awaited.get(cam);
        for (int receiver = 0; lacking != null && receiver < count; receiver++) {
            direct += lacking.remove(access.transceiver(receiverSlots[receiver]).vehicle()) == null ? 0 : 1;
        }
    }

    /** Nobody could have relayed it. */
    @Override
    public void camDropped(Cam cam, Outcome cause) {
        awaited.remove(cam);
    }

    @Override
    public void camRelayed(CamCopy copy, Vehicle receiver) {
        Map<Vehicle, Boolean> lacking = awaited.get(copy.original());
        Boolean hadAsked = lacking == null ? null : lacking.remove(receiver);
        if (hadAsked != null) {
            relayed++;
            helped += hadAsked ? 1 : 0;
        }
    }

    @Override
    public void copyDropped(CamCopy copy) {
        dropped += isMeasured(copy.original()) ? 1 : 0;
    }

    @Override
    public void emissionEnded(Emission emission) {
        frames += emission.packet() instanceof CamCopy copy && isMeasured(copy.original()) ? 1 : 0;
    }

    @Override
    public void copySent(CamCopy copy) {
        if (isMeasured(copy.original())) {
            copiesNs += waveforms.apply(copy.relay()).airtimeNs(copy.sizeBytes());
        }
    }

    @Override
    public void camSent(Cam cam, Outcomes outcomes) {
        if (cam.report() != null && isMeasured(cam)) {
            Waveform waveform = waveforms.apply(cam.sender());
            reportsNs += waveform.airtimeNs(cam.sizeBytes()) - waveform.airtimeNs(cam.sizeBytes() - RelayReport.BYTES);
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        expire(Long.MAX_VALUE);
        if (direct + relayed + missed == 0) {
            noted.accept(
                    "the relay's shares are blank, since no leader sent its followers a CAM between the warm-up and 1 s before the end");
        }
        summary.put("relay.relayed_share", (double) relayed / (direct + relayed));
        summary.put("relay.missed_share", (double) missed / (direct + relayed + missed));
        summary.put("relay.failed_share", (double) failed / (helped + failed));
        summary.put("relay.frames", (double) frames);
        summary.put("relay.copies_dropped", (double) dropped);
        summary.put("relay.airtime_s", Time.toSeconds(copiesNs + reportsNs));
        summary.put("relay.report_airtime_s", Time.toSeconds(reportsNs));
    }

    private boolean isMeasured(Cam cam) {
        return cam.generatedNs() >= window.fromNs();
    }

    /** A member that has left the road or that leader in the meantime has missed nothing. */
    private void expire(long nowNs) {
        while (!awaited.isEmpty()) {
            Cam oldest = awaited.keySet().iterator().next();
            if (nowNs - oldest.generatedNs() <= CamCopy.LIFETIME_NS) {
                return;
            }
            Map<Vehicle, Boolean> lacking = Objects.requireNonNull(awaited.remove(oldest));
            for (PilotStatus member : members) {
                Boolean hadAsked = lacking.get(member.vehicle());
                if (hadAsked != null && follows(member, oldest)) {
                    missed++;
                    failed += hadAsked ? 1 : 0;
                }
            }
        }
    }

    private static boolean follows(PilotStatus member, Cam cam) {
        return member.place() > 0
                && member.formation().get(0).equals(cam.sender().id())
                && member.vehicle().isPresent();
    }
}
