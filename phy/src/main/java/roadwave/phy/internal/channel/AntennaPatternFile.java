package roadwave.phy.internal.channel;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import roadwave.input.internal.text.Table;

/** Reads an antenna's gain by azimuth from a table. */
public final class AntennaPatternFile {
    private static final int MOST_AZIMUTHS = 1_000_000;

    private AntennaPatternFile() {}

    /** Returns gains in dB by azimuth, from 0 to below 360 degrees. */
    public static SortedMap<Double, Double> read(Path file) {
        var gainsDb = new TreeMap<Double, Double>();
        try (Table table = Table.open(file, "azimuth_deg", "gain_db")) {
            while (table.next()) {
                double azimuthDeg = table.number(table.column("azimuth_deg"));
                double gainDb = table.number(table.column("gain_db"));
                Double earlierDb = gainsDb.put(azimuthDeg - 360 * Math.floor(azimuthDeg / 360), gainDb);
                if (earlierDb != null && earlierDb != gainDb) {
                    throw table.error("this azimuth already has another gain");
                }
                if (gainsDb.size() > MOST_AZIMUTHS) {
                    throw table.error("the pattern has more than the limit of " + MOST_AZIMUTHS + " azimuths");
                }
                if (Math.abs(gainDb) > 200) {
                    throw table.error("expected a gain from -200 dB to 200 dB");
                }
            }
            if (gainsDb.isEmpty()) {
                throw table.error("expected at least one row under the header");
            }
        }
        return gainsDb;
    }
}
