package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.medium.Medium;
import roadwave.phy.internal.medium.MediumListener;
import roadwave.phy.internal.medium.Transmission;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** frames.csv: a row for every frame and every radio within the interference radius, written when the frame ends. */
public final class FrameLog implements MediumListener, Recorder {
    private final Medium medium;
    private final CsvWriter table;
    private final IdentityHashMap<Transmission, List<Row>> onAir = new IdentityHashMap<>();

    private record Row(
            Vehicle receiver,
            double distanceM,
            LinkState state,
            double pathLossDb,
            double shadowingDb,
            double powerMw,
            double arrivalSinr) {}

    public FrameLog(Medium medium, RunOutput output) {
        this.medium = medium;
        table = output.table(
                "frames.csv",
                "time_s",
                "sender",
                "receiver",
                "distance_m",
                "link_state",
                "path_loss_db",
                "shadowing_db",
                "rx_power_dbm",
                "sinr_db",
                "outcome");
    }

    @Override
    public void frameStarted(Transmission transmission, Links links) {
        var rows = new ArrayList<Row>(links.count());
        for (int link = 0; link < links.count(); link++) {
            double powerMw = links.powerMw(link);
            rows.add(new Row(
                    links.receiver(link).vehicle(),
                    links.distanceM(link),
                    links.state(link),
                    links.pathLossDb(link),
                    links.shadowingDb(link),
                    powerMw,
                    medium.sinrOnArrival(links.receiverSlot(link), powerMw)));
        }
        onAir.put(transmission, rows);
    }

    @Override
    public void frameEnded(Transmission transmission) {
        int signal = 0;
        for (Row row : Objects.requireNonNull(onAir.remove(transmission))) {
            // Strong signals keep the order of the links.
            boolean strong = signal < transmission.strongCount()
                    && transmission.receiverSlot(signal) == row.receiver().slot();
            Outcome outcome = strong ? transmission.outcome(signal) : Outcome.BELOW_SENSITIVITY;
            boolean departed = !row.receiver().isPresent();
            table.seconds(transmission.startNs())
                    .text(transmission.sender().id())
                    .text(row.receiver().id());
            table.number(row.distanceM(), 4)
                    .text(row.state().label())
                    .number(row.pathLossDb(), 4)
                    .number(row.shadowingDb(), 4);
            table.number(Decibels.of(row.powerMw()), 4);
            table.number(Decibels.of(strong && !departed ? transmission.sinr(signal) : row.arrivalSinr()), 4);
            table.text((departed ? Outcome.DEPARTED : outcome).label()).endRow();
            signal += strong ? 1 : 0;
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
