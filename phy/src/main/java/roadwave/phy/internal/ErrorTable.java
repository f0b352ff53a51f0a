package roadwave.phy.internal;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Unit.DB;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.Polyline;

/** An error rate from the user's table: linear in dB between its points, level beyond them, for any size. */
public record ErrorTable(
        @Setting(doc = "The table, by rising level.") List<Point> points) {
    /** A row of the table. */
    public record Point(
            @Setting(unit = DB, doc = "SINR or Eb/N0.") double levelDb,

            @Setting(range = FRACTION, doc = "Share of frames lost at that level.")
            double errorRate) {}

    public ErrorTable {
        if (points.isEmpty()) {
            throw new SettingException("points", "expected at least one point, such as {level: 5 dB, errorRate: 0.4}");
        }
        for (int point = 1; point < points.size(); point++) {
            if (points.get(point).levelDb() <= points.get(point - 1).levelDb()) {
                throw new SettingException("points." + point + ".level", "expected more than the level before it");
            }
        }
    }

    /** Gives −ln of the probability of success at a linear level. */
    public DoubleUnaryOperator hazards() {
        var byLevelDb = new TreeMap<Double, Double>();
        points.forEach(point -> byLevelDb.put(point.levelDb(), point.errorRate()));
        var errorRates = new Polyline(byLevelDb);
        return level -> -StrictMath.log1p(-errorRates.at(Decibels.of(level)));
    }
}
