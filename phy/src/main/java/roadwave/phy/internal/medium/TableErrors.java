package roadwave.phy.internal.medium;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Unit.DB;

import java.util.List;
import java.util.TreeMap;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.Polyline;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;

/** A frame error rate from the user's table: linear in dB between its points, level beyond them, for any size. */
@ModelName(value = "table", doc = "Frame error rates from a table.")
public record TableErrors(
        @Setting(doc = "The table, by rising level.") List<Point> points,

        @Setting(orElse = "sinr", doc = "What the levels are: SINR, or Eb/N0 = SINR + 10 log(10 MHz/bitrate).")
        Axis over)
        implements ErrorModel {

    /** What a table's levels measure. */
    public enum Axis {
        SINR,
        EB_N0
    }

    /** A row of the table. */
    public record Point(
            @Setting(unit = DB, doc = "SINR or Eb/N0.") double levelDb,

            @Setting(range = FRACTION, doc = "Share of frames lost at that level.")
            double errorRate) {}

    public TableErrors {
        if (points.isEmpty()) {
            throw new SettingException("points", "expected at least one point, such as {level: 5 dB, errorRate: 0.4}");
        }
        for (int point = 1; point < points.size(); point++) {
            if (points.get(point).levelDb() <= points.get(point - 1).levelDb()) {
                throw new SettingException("points." + point + ".level", "expected more than the level before it");
            }
        }
    }

    @Override
    public ErrorRate create(double detectionSinr) {
        var byLevelDb = new TreeMap<Double, Double>();
        points.forEach(point -> byLevelDb.put(point.levelDb(), point.errorRate()));
        var errorRates = new Polyline(byLevelDb);
        return (sinr, rate, frameBytes) -> {
            double level = over == Axis.SINR ? sinr : sinr * OfdmRate.BANDWIDTH_HZ / rate.bitrateBps();
            return -StrictMath.log1p(-errorRates.at(Decibels.of(level)));
        };
    }
}
