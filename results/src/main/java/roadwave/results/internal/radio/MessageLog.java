package roadwave.results.internal.radio;

import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.facilities.internal.Warning;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Outcomes;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** cams.csv, transmissions.csv and messages.csv: what each station did, from which the radio's metrics follow. */
public final class MessageLog implements NetworkListener, AccessListener, Recorder {
    private final Scheduler scheduler;
    private final Access access;
    private final CsvWriter cams;
    private final CsvWriter transmissions;
    private final CsvWriter messages;

    public MessageLog(Scheduler scheduler, Access access, RunOutput output) {
        this.scheduler = scheduler;
        this.access = access;
        cams = output.table("cams.csv", "time_s", "sender", "sequence", "event", "receiver");
        transmissions = output.table(
                "transmissions.csv",
                "time_s",
                "end_s",
                "sender",
                "size_bytes",
                "cam_sequence",
                "subchannel",
                "subchannels");
        messages = output.table("messages.csv", "time_s", "node", "event", "name", "value");
    }

    @Override
    public void camGenerated(Cam cam) {
        write(cam, "generated", "");
    }

    @Override
    public void camSent(Cam cam, Outcomes outcomes) {
        write(cam, "sent", "");
    }

    @Override
    public void camDropped(Cam cam, Outcome cause) {
        write(cam, cause.label(), "");
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        for (int receiver = 0; receiver < count; receiver++) {
            write(
                    cam,
                    "received",
                    access.transceiver(receiverSlots[receiver]).vehicle().id());
        }
    }

    @Override
    public void copySent(CamCopy copy) {
        write(copy.original(), "forwarded", copy.relay().id());
    }

    @Override
    public void copyDropped(CamCopy copy) {
        write(copy.original(), "not_forwarded", copy.relay().id());
    }

    @Override
    public void camRelayed(CamCopy copy, Vehicle receiver) {
        write(copy.original(), "relayed", receiver.id());
    }

    @Override
    public void camDuplicated(Cam cam, Vehicle receiver) {
        write(cam, "duplicate", receiver.id());
    }

    @Override
    public void emissionEnded(Emission emission) {
        transmissions.seconds(emission.startNs()).seconds(scheduler.nowNs());
        transmissions.text(emission.sender().id()).count(emission.sizeBytes());
        if (emission.packet() instanceof Cam cam) {
            transmissions.count(cam.sequence());
        } else {
            transmissions.text("");
        }
        emission.subchannels()
                .ifPresentOrElse(
                        used -> transmissions.count(used.first()).count(used.count()),
                        () -> transmissions.text("").text(""));
        transmissions.endRow();
    }

    @Override
    public void messageFailed(Vehicle sender, Failure failure) {
        write(sender.id(), failure == Failure.UNACKNOWLEDGED ? "unacknowledged" : "dropped", "", Double.NaN);
    }

    @Override
    public void observed(Vehicle node, String name, double value) {
        write(node.id(), Double.isNaN(value) ? "counted" : "observed", name, value);
    }

    @Override
    public void warningHeard(Warning warning, Vehicle node) {
        write(
                node.id(),
                "warned",
                warning.kind().name() + " of " + warning.origin().id(),
                warning.origin().timeS());
    }

    @Override
    public void close() {
        try (cams;
                transmissions) {
            messages.close();
        }
    }

    private void write(Cam cam, String event, String receiverId) {
        cams.seconds(scheduler.nowNs()).text(cam.sender().id()).count(cam.sequence());
        cams.text(event).text(receiverId).endRow();
    }

    private void write(String nodeId, String event, String name, double value) {
        messages.seconds(scheduler.nowNs())
                .text(nodeId)
                .text(event)
                .text(name)
                .number(value)
                .endRow();
    }
}
