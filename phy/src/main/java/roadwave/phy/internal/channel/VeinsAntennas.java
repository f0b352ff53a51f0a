package roadwave.phy.internal.channel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;
import roadwave.input.internal.text.XmlFile;

/**
 * Veins' antenna XML. The samples of a {@code SampledAntenna1D} are dBi at equal steps from straight ahead. Veins' y
 * points south, so they run clockwise on the map.
 */
final class VeinsAntennas {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private VeinsAntennas() {}

    static AntennaPatternFile read(Path file, Optional<String> wantedId) {
        var ids = new ArrayList<String>();
        var gainsDb = new TreeMap<Double, Double>();
        var unused = new ArrayList<String>();
        String chosenType = "";
        boolean isInChosen = false;
        try (var xml = new XmlFile(file)) {
            while (xml.next()) {
                if (xml.name().equalsIgnoreCase("Antenna")) {
                    String id = xml.textOr("id", "");
                    isInChosen = chosenType.isEmpty() && wantedId.orElse(id).equals(id);
                    chosenType = isInChosen ? xml.text("type") : chosenType;
                    ids.add(id);
                } else if (isInChosen && xml.textOr("name", "").equals("samples")) {
                    addSamples(xml, gainsDb);
                } else if (isInChosen) {
                    unused.add(xml.textOr("name", xml.name()));
                }
            }
        }
        if (ids.isEmpty()) {
            throw new InputException(file, 1, "found no <Antenna>; expected Veins' antenna XML, or a table");
        }
        if (chosenType.isEmpty() || (wantedId.isEmpty() && ids.size() > 1)) {
            throw new InputException(file, 1, "set antennaId to one of " + Typed.quoteAll(ids));
        }
        return pattern(file, chosenType, gainsDb, unused);
    }

    private static AntennaPatternFile pattern(
            Path file, String chosenType, SortedMap<Double, Double> gainsDb, List<String> unused) {
        if (chosenType.equals("Isotropic")) {
            gainsDb.put(0.0, 0.0);
        } else if (!chosenType.equals("SampledAntenna1D") || gainsDb.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    "expected an Isotropic antenna or a SampledAntenna1D with samples, found "
                            + Typed.quote(chosenType));
        }
        return new AntennaPatternFile(
                gainsDb, unused.isEmpty() ? List.of() : List.of("parameters not used: " + Typed.quoteAll(unused)));
    }

    private static void addSamples(XmlFile xml, SortedMap<Double, Double> gainsDb) {
        double[] samplesDb = SPACES.splitAsStream(Typed.clean(xml.text("value")))
                .limit(AntennaPatternFile.MOST_AZIMUTHS + 1)
                .mapToDouble(sample -> xml.number("samples", sample))
                .toArray();
        if (samplesDb.length > AntennaPatternFile.MOST_AZIMUTHS || !gainsDb.isEmpty()) {
            throw xml.error("expected one list of at most " + AntennaPatternFile.MOST_AZIMUTHS + " samples");
        }
        for (int sample = 0; sample < samplesDb.length; sample++) {
            if (Math.abs(samplesDb[sample]) > AntennaPatternFile.LARGEST_GAIN_DB) {
                throw xml.error("expected gains from -200 dB to 200 dB");
            }
            gainsDb.put(360.0 * sample / samplesDb.length, samplesDb[sample]);
        }
    }
}
