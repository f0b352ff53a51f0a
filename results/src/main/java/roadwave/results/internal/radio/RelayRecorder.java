package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.facilities.internal.RelayReport;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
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
    private final List<PilotStatus> members = new ArrayList<>();

    /** The leaders' CAMs that are still alive, the oldest first, and the followers that lack each. */
    private final Map<Cam, Set<Vehicle>> awaited = new LinkedHashMap<>();

    private long direct;
    private long relayed;
    private long missed;
    private long frames;
    private long dropped;
    private long copiesNs;
    private long reportsNs;

    public RelayRecorder(Scheduler scheduler, Access access, Window window, Function<Vehicle, Waveform> waveforms) {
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
        if (cam.generatedNs() < window.fromNs() || cam.generatedNs() + CamCopy.LIFETIME_NS >= window.toNs()) {
            return;
        }
        for (PilotStatus member : members) {
            if (follows(member, cam)) {
                awaited.computeIfAbsent(cam, unused -> new HashSet<>()).add(member.vehicle());
            }
        }
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        expire(scheduler.nowNs());
        Set<Vehicle> lacking = awaited.get(cam);
        for (int receiver = 0; lacking != null && receiver < count; receiver++) {
            direct += lacking.remove(access.transceiver(receiverSlots[receiver]).vehicle()) ? 1 : 0;
        }
    }

    @Override
    public void camRelayed(CamCopy copy, Vehicle receiver) {
        Set<Vehicle> lacking = awaited.get(copy.original());
        relayed += lacking != null && lacking.remove(receiver) ? 1 : 0;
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
        summary.put("relay.relayed_share", (double) relayed / (direct + relayed));
        summary.put("relay.missed_share", (double) missed / (direct + relayed + missed));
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
            Set<Vehicle> lacking = Objects.requireNonNull(awaited.remove(oldest));
            missed += members.stream()
                    .filter(member -> lacking.contains(member.vehicle()) && follows(member, oldest))
                    .count();
        }
    }

    private static boolean follows(PilotStatus member, Cam cam) {
        return member.place() > 0
                && member.formation().get(0).equals(cam.sender().id())
                && member.vehicle().isPresent();
    }
}
