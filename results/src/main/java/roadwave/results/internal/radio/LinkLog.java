package roadwave.results.internal.radio;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.channel.Links;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** link.csv: the channel of one link, frame by frame, for the figure of gain against time. */
public final class LinkLog implements AccessListener, Recorder {
    private static final long LOGGED_NS = 200 * Time.SECOND_NS;
    private static final int MOST_ROWS = 20_000;

    private final double sensitivityDbm;
    private final CsvWriter table;
    /** Sender and receiver; empty until a default is found. */
    private List<String> ids;

    private long untilNs = Long.MAX_VALUE;
    private int rows;

    public LinkLog(List<String> ids, double sensitivityDbm, RunOutput output) {
        this.ids = ids;
        this.sensitivityDbm = sensitivityDbm;
        table = output.table(
                "link.csv",
                "time_s",
                "sender",
                "receiver",
                "distance_m",
                "link_state",
                "path_loss_db",
                "shadowing_db",
                "fading_db",
                "sensitivity_gain_db");
    }

    @Override
    public void emissionStarted(Emission emission, Supplier<Links> asked) {
        if (ids.isEmpty() && asked.get().count() > 0) {
            Links links = asked.get();
            int nearest = IntStream.range(0, links.count())
                    .boxed()
                    .min(Comparator.comparingDouble(links::distanceM))
                    .orElseThrow();
            ids = List.of(
                    emission.sender().id(), links.receiver(nearest).vehicle().id());
        }
        if (ids.isEmpty()
                || emission.startNs() > untilNs
                || rows == MOST_ROWS
                || !emission.sender().id().equals(ids.get(0))) {
            return;
        }
        Links links = asked.get();
        for (int link = 0; link < links.count(); link++) {
            if (links.receiver(link).vehicle().id().equals(ids.get(1))) {
                write(emission, links, link);
            }
        }
    }

    @Override
    public void close() {
        table.close();
    }

    private void write(Emission emission, Links links, int link) {
        if (rows++ == 0) {
            untilNs = emission.startNs() + LOGGED_NS;
        }
        double txPowerDbm = Decibels.of(emission.txPowerMw());
        table.seconds(emission.startNs())
                .text(ids.get(0))
                .text(ids.get(1))
                .number(links.distanceM(link), 2)
                .text(links.state(link).label());
        table.number(links.pathLossDb(link), 3)
                .number(links.shadowingDb(link), 3)
                .number(links.fadingDb(link), 3);
        table.number(sensitivityDbm - txPowerDbm, 3).endRow();
    }
}
