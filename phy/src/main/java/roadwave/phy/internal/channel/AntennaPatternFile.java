package roadwave.phy.internal.channel;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Column;
import roadwave.input.internal.text.Columns;
import roadwave.input.internal.text.Field;
import roadwave.input.internal.text.TextFiles;

/** An antenna's gains in dB by azimuth, from 0 to below 360 degrees, with notes on how the file was read. */
public record AntennaPatternFile(SortedMap<Double, Double> gainsDb, List<String> notes) {
    static final int MOST_AZIMUTHS = 1_000_000;
    static final double LARGEST_GAIN_DB = 200;

    private static final int HEAD_CHARS = 1000;
    private static final Field AZIMUTH =
            new Field("azimuth", Unit.DEGREE, "azimuth", "az|angle|azimuthangle|phi|bearing");
    private static final Field GAIN = new Field("gain", Unit.DB, "gain", "g|antennagain|realizedgain|totalgain");

    /** Reads a table, or the antenna of that id from Veins' XML. */
    public static AntennaPatternFile read(Path file, Optional<String> id) {
        if (TextFiles.head(file, HEAD_CHARS).stripLeading().startsWith("<")) {
            return VeinsAntennas.read(file, id);
        }
        if (id.isPresent()) {
            throw new InputException(file, 1, "antennaId is for Veins' XML, but this is a table");
        }
        return Columns.read(
                file,
                "azimuth_deg and gain_db",
                List.of(List.of(AZIMUTH), List.of(GAIN)),
                new Columns.Choices(Map.of(), Map.of(), key -> "a header that has one " + key, key -> "the header"),
                AntennaPatternFile::readRows);
    }

    private static AntennaPatternFile readRows(Columns table) {
        var gainsDb = new TreeMap<Double, Double>();
        Column azimuth = table.get(AZIMUTH);
        Column gain = table.get(GAIN);
        while (table.next()) {
            if (azimuth.isBlank() || gain.isBlank()) {
                table.skip("row(s) with a blank cell");
                continue;
            }
            double azimuthDeg = azimuth.number();
            double gainDb = gain.number();
            if (!(Math.abs(gainDb) <= LARGEST_GAIN_DB)) {
                throw table.error("expected a gain from -200 dB to 200 dB");
            }
            Double earlierDb = gainsDb.put(azimuthDeg - 360 * Math.floor(azimuthDeg / 360), gainDb);
            if (earlierDb != null && earlierDb != gainDb) {
                throw table.error("this azimuth already has another gain");
            }
            if (gainsDb.size() > MOST_AZIMUTHS) {
                throw table.error("the pattern has more than the limit of " + MOST_AZIMUTHS + " azimuths");
            }
        }
        if (gainsDb.isEmpty()) {
            throw table.error("expected at least one row under the header");
        }
        return new AntennaPatternFile(gainsDb, table.notes(name -> false));
    }
}
