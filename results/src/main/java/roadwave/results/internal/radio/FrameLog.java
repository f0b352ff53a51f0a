package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.channel.Links;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** frames.csv: a row for every frame and every radio within the interference radius, written when the frame ends. */
public final class FrameLog implements AccessListener, Recorder {
    private final CsvWriter table;
    private final IdentityHashMap<Emission, List<Row>> onAir = new IdentityHashMap<>();

    private record Row(
            Vehicle receiver,
            double distanceM,
            LinkState state,
            double pathLossDb,
            double shadowingDb,
            double powerMw,
            double arrivalSinr) {}

    public FrameLog(RunOutput output) {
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
    public void emissionStarted(Emission emission, Supplier<Links> asked) {
        Links links = asked.get();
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
                    emission.sinrOnArrival(links.receiverSlot(link), powerMw)));
        }
        onAir.put(emission, rows);
    }

    @Override
    public void emissionEnded(Emission emission) {
        Outcomes outcomes = emission.outcomes();
        var entriesBySlot = new HashMap<Integer, Integer>();
        for (int entry = 0; entry < outcomes.count(); entry++) {
            entriesBySlot.put(outcomes.slot(entry), entry);
        }
        for (Row row : Objects.requireNonNull(onAir.remove(emission))) {
            int entry = entriesBySlot.getOrDefault(row.receiver().slot(), -1);
            Outcome outcome = entry >= 0 ? outcomes.outcome(entry) : Outcome.BELOW_SENSITIVITY;
            boolean departed = !row.receiver().isPresent();
            table.seconds(emission.startNs())
                    .text(emission.sender().id())
                    .text(row.receiver().id());
            table.number(row.distanceM(), 4)
                    .text(row.state().label())
                    .number(row.pathLossDb(), 4)
                    .number(row.shadowingDb(), 4);
            table.number(Decibels.of(row.powerMw()), 4);
            table.number(Decibels.of(entry >= 0 && !departed ? emission.sinr(entry) : row.arrivalSinr()), 4);
            String label = row.receiver().hasRadio() ? (departed ? Outcome.DEPARTED : outcome).label() : "antenna";
            table.text(label).endRow();
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
