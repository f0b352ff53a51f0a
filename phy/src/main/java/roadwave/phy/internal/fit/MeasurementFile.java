package roadwave.phy.internal.fit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import roadwave.engine.internal.Keys;
import roadwave.input.internal.text.Table;
import roadwave.input.internal.text.Typed;

/** Reads a table of measurements, such as a run's frames.csv. */
final class MeasurementFile {
    private static final int MOST_SAMPLES = 20_000_000;
    private static final double LARGEST_LOSS_DB = 2000;

    private final Table table;
    private final Campaign campaign;
    private final Map<String, Integer> columns = new HashMap<>();
    private double txPowerDbm;

    private MeasurementFile(Table table, Campaign campaign) {
        this.table = table;
        this.campaign = campaign;
        txPowerDbm = campaign.txPowerDbm().orElse(Double.NaN);
    }

    /** Hands on each sample. Links behind buildings are left out. */
    static void read(Path file, Campaign campaign, Consumer<Sample> samples) {
        try (Table table = Table.open(
                file,
                "distance_m, and rx_power_dbm or path_loss_db",
                names -> names.contains("distancem")
                        && (names.contains("rxpowerdbm") || names.contains("pathlossdb")))) {
            new MeasurementFile(table, campaign).readRows(samples);
        }
    }

    private void readRows(Consumer<Sample> samples) {
        if (Double.isNaN(txPowerDbm) && column("path_loss_db") == Table.ABSENT) {
            throw table.error("received powers need the power that was sent; add --tx-power, such as --tx-power 20dBm");
        }
        for (int count = 0; table.next(); count++) {
            if (count == MOST_SAMPLES) {
                throw table.error("the file has more than the limit of " + MOST_SAMPLES + " samples");
            }
            sample().ifPresent(samples);
        }
    }

    private Optional<Sample> sample() {
        String state = Typed.essence(table.text(column("link_state")));
        if (!Set.of("los", "olos", "nlos").contains(state) && column("link_state") != Table.ABSENT) {
            throw table.error(
                    "link_state: expected los, olos or nlos, found " + Typed.quote(table.text(column("link_state"))));
        }
        double distanceM = table.number(column("distance_m"));
        double lossDb = lossDb();
        if (distanceM < 0 || Math.abs(lossDb) > LARGEST_LOSS_DB) {
            throw table.error("expected a distance of 0 or more, and a power or loss in dB");
        }
        String outcome = Typed.essence(table.text(column("outcome")));
        // A frame that was lost to a collision or the like says nothing about its power.
        if (state.equals("nlos")
                || (Double.isNaN(lossDb)
                        && !Set.of("", "lost", "belowsensitivity").contains(outcome))) {
            return Optional.empty();
        }
        double limitDb = txPowerDbm - campaign.sensitivityDbm().orElse(Double.NaN);
        if (Double.isNaN(limitDb)
                && (Double.isNaN(lossDb) || campaign.sensitivityDbm().isPresent())) {
            throw table.error(
                    "lost samples need the most loss that could be measured; add both --tx-power and --sensitivity");
        }
        boolean isLost = Double.isNaN(lossDb) || lossDb > limitDb;
        double drivenM = column("driven_m") != Table.ABSENT
                ? number("driven_m")
                : number("time_s") * campaign.speedMps().orElse(Double.NaN);
        long pair = Keys.of(table.text(column("sender"))) + Keys.of(table.text(column("receiver")));
        return Optional.of(
                new Sample(pair, state.equals("olos"), distanceM, drivenM, isLost ? limitDb : lossDb, isLost));
    }

    /** NaN for a blank. */
    private double lossDb() {
        if (column("rx_power_dbm") != Table.ABSENT && campaign.txPowerDbm().isPresent()) {
            return txPowerDbm - number("rx_power_dbm");
        }
        double lossDb = number("path_loss_db") + table.numberOr(column("shadowing_db"), 0);
        txPowerDbm = Double.isNaN(txPowerDbm) ? number("rx_power_dbm") + lossDb : txPowerDbm;
        return lossDb;
    }

    private double number(String name) {
        return table.numberOr(column(name), Double.NaN);
    }

    private int column(String name) {
        return columns.computeIfAbsent(name, table::column);
    }
}
