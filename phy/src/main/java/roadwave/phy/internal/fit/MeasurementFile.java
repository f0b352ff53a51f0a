package roadwave.phy.internal.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.engine.internal.Keys;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Column;
import roadwave.input.internal.text.Columns;
import roadwave.input.internal.text.Field;
import roadwave.input.internal.text.Omissions;
import roadwave.input.internal.text.Typed;

/** Reads a table of measurements, such as a run's frames.csv. */
final class MeasurementFile {
    private static final int MOST_SAMPLES = 20_000_000;
    /** No receiver measures so far down, nor anything so far up; -999 and the like stand for a loss. */
    private static final double LARGEST_LEVEL_DB = 900;

    private static final Field DISTANCE =
            new Field("distance", Unit.METRE, "distance", "dist|d|range|separation|txrxdistance");
    private static final Field POWER = new Field(
            "power",
            Unit.DBM,
            "rxpower",
            "rssi|rss|rsrp|prx|pr|rx|rxlevel|rxpwr|power|receivedpower|signal|signalstrength");
    private static final Field LOSS = new Field("loss", Unit.DB, "pathloss", "pl|loss|attenuation");
    private static final Field SHADOWING = new Field("shadowing", Unit.DB, "shadowing");
    private static final Field STATE = new Field("state", Unit.NONE, "linkstate");
    private static final Field OUTCOME = new Field("outcome", Unit.NONE, "outcome");
    private static final Field DRIVEN = new Field("driven", Unit.METRE, "driven", "odometer");
    private static final Field TIME = new Field("time", Unit.SECOND, "time", "t|timestamp|datetime");
    private static final Field SENDER = new Field("sender", Unit.NONE, "sender", "txid");
    private static final Field RECEIVER = new Field("receiver", Unit.NONE, "receiver", "rxid");
    private static final List<Field> FIELDS =
            List.of(DISTANCE, POWER, LOSS, SHADOWING, STATE, OUTCOME, DRIVEN, TIME, SENDER, RECEIVER);
    private static final Pattern REST_OF_FRAMES_CSV =
            Pattern.compile("times|sinrdb|fadingdb|pathlossdb|shadowingdb|rxpowerdbm");
    private static final Set<String> STATES = Set.of("los", "olos", "nlos");
    private static final Set<String> TOO_WEAK = Set.of("", "lost", "belowsensitivity");

    private final Columns table;
    private final Campaign campaign;
    private final Placeholders placeholders;
    private final Omissions filledIn = new Omissions();
    private final boolean readsPowers;
    private final Column level;
    private final DoubleSummaryStatistics logged = new DoubleSummaryStatistics();
    private double txPowerDbm;

    private MeasurementFile(Columns table, Campaign campaign, Placeholders placeholders) {
        this.table = table;
        this.campaign = campaign;
        this.placeholders = placeholders;
        txPowerDbm = campaign.txPowerDbm().orElse(Double.NaN);
        readsPowers = table.has(POWER) && campaign.txPowerDbm().isPresent() && !table.isChosen(LOSS);
        // Beside a power, a bare "loss" is as often that of packets.
        boolean mayCountPackets = table.has(POWER)
                && !table.isChosen(LOSS)
                && !table.hasUnit(LOSS)
                && Typed.essence(table.name(LOSS)).equals("loss");
        if (!readsPowers && (!table.has(LOSS) || mayCountPackets)) {
            throw table.error("the received powers in " + Typed.quote(table.name(POWER))
                    + " need the power that was sent; add --tx-power, such as --tx-power 20dBm"
                    + (mayCountPackets ? ". If 'loss' is a path loss in dB, add --unit loss=dB instead" : ""));
        }
        level = table.get(readsPowers ? POWER : LOSS);
    }

    /** Hands on each sample, and returns notes on what was guessed or left out. */
    static List<String> read(Path file, Campaign campaign, Placeholders placeholders, Consumer<Sample> samples) {
        List<String> keys = FIELDS.stream().map(Field::key).toList();
        Stream.concat(campaign.columns().keySet().stream(), campaign.units().keySet().stream())
                .filter(key -> !keys.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw new InputException(
                            "--column or --unit: unknown key " + Typed.quote(key) + "; " + Typed.suggestion(key, keys));
                });
        return Columns.read(
                file,
                "distance_m, and rx_power_dbm or path_loss_db; --column distance=NAME and --column power=NAME name or number others",
                List.of(List.of(DISTANCE), List.of(POWER, LOSS)),
                new Columns.Choices(
                        campaign.columns(),
                        campaign.units(),
                        key -> "--column " + key + "=NAME",
                        key -> "--unit " + key + "=UNIT"),
                table -> new MeasurementFile(table, campaign, placeholders).readRows(samples));
    }

    private List<String> readRows(Consumer<Sample> samples) {
        for (int count = 0; table.next(); count++) {
            if (count == MOST_SAMPLES) {
                throw table.error("the file has more than the limit of " + MOST_SAMPLES + " samples");
            }
            sample().ifPresent(samples);
        }
        if (logged.getCount() > 0 && logged.getMin() >= 0 && logged.getMax() <= 1) {
            throw table.error(
                    level.label() + " holds only 0 to 1, so it is a flag or a share; name a column of levels with"
                            + " --column power=NAME and --tx-power, or with --column loss=NAME");
        }
        var notes = new ArrayList<>(table.notes(REST_OF_FRAMES_CSV.asMatchPredicate()));
        notes.addAll(filledIn.notes());
        // With the shadowing beside it, as in frames.csv, the loss says all that the power does.
        if (!readsPowers && table.has(POWER) && !table.has(SHADOWING)) {
            notes.add(level.label() + " is fitted, and not " + Typed.quote(table.name(POWER))
                    + (table.isChosen(LOSS) ? "" : ", which needs --tx-power"));
        }
        return notes;
    }

    private Optional<Sample> sample() {
        String state = state();
        double distanceM = table.get(DISTANCE).number();
        if (state.equals("nlos") || Double.isNaN(distanceM)) {
            table.skip(state.equals("nlos") ? "row(s) behind buildings" : "row(s) with no distance");
            return Optional.empty();
        }
        if (distanceM < 0 || distanceM > 1e9) {
            throw table.error("expected a distance of 0 or more, and under a million km");
        }
        double lossDb = lossDb(distanceM);
        // A frame that was lost to a collision or the like says nothing about its power.
        if (!TOO_WEAK.contains(Typed.essence(table.get(OUTCOME).text())) && Double.isNaN(lossDb)) {
            table.skip("row(s) lost to another cause than weakness");
            return Optional.empty();
        }
        double limitDb = limitDb(Double.isNaN(lossDb));
        boolean isLost = Double.isNaN(lossDb) || lossDb > limitDb;
        long pair =
                Keys.of(table.get(SENDER).text()) + Keys.of(table.get(RECEIVER).text());
        return Optional.of(
                new Sample(pair, state.equals("olos"), distanceM, drivenM(), isLost ? limitDb : lossDb, isLost));
    }

    private String state() {
        Column column = table.get(STATE);
        String state = Typed.essence(column.text());
        if (column.isPresent() && !STATES.contains(state)) {
            throw table.error(column.label() + ": expected los, olos or nlos, found " + Typed.quote(column.text()));
        }
        return state;
    }

    /** NaN for a lost sample. */
    private double lossDb(double distanceM) {
        double levelDb = readsPowers ? level.number() : -level.number();
        if (Double.isNaN(levelDb)) {
            return Double.NaN;
        }
        if (Math.abs(levelDb) > LARGEST_LEVEL_DB || placeholders.contains(levelDb)) {
            filledIn.add("value(s) of " + Typed.quote(level.text()) + " that count as lost samples", table.line());
            return Double.NaN;
        }
        logged.accept(readsPowers ? levelDb : -levelDb);
        placeholders.observe(levelDb, distanceM);
        if (readsPowers) {
            return txPowerDbm - levelDb;
        }
        double shadowingDb = table.get(SHADOWING).number();
        double lossDb = -levelDb + (Double.isNaN(shadowingDb) ? 0 : shadowingDb);
        if (Math.abs(shadowingDb) > LARGEST_LEVEL_DB) {
            throw table.error("expected a shadowing in dB");
        }
        txPowerDbm = Double.isNaN(txPowerDbm) ? table.get(POWER).number() + lossDb : txPowerDbm;
        return lossDb;
    }

    /** The most loss that could be measured; NaN where nothing needs it. */
    private double limitDb(boolean isLost) {
        double limitDb = txPowerDbm - campaign.sensitivityDbm().orElse(Double.NaN);
        if (Double.isNaN(limitDb) && (isLost || campaign.sensitivityDbm().isPresent())) {
            throw table.error(
                    (isLost && !level.isBlank() ? Typed.quote(level.text()) + " stands for a lost sample, and " : "")
                            + "lost samples need the most loss that could be measured; add both --tx-power and --sensitivity");
        }
        return limitDb;
    }

    private double drivenM() {
        if (table.get(DRIVEN).isPresent() || campaign.speedMps().isEmpty()) {
            return table.get(DRIVEN).number();
        }
        return table.get(TIME).number() * campaign.speedMps().getAsDouble();
    }
}
