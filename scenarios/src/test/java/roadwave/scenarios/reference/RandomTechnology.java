package roadwave.scenarios.reference;

import java.util.Locale;
import java.util.SplittableRandom;

/** A technology and its settings, drawn from a seed. */
final class RandomTechnology {
    final String model;
    final String yaml;

    // Of a sidelink.
    final int spacingKhz;
    final int subchannels;
    final boolean leaks;

    /** {@code isWide} makes room for the largest CAMs. */
    RandomTechnology(SplittableRandom random, boolean isWide) {
        model = new String[] {"ieee80211p", "ieee80211bd", "lte-v2x", "nr-v2x"}[random.nextInt(4)];
        boolean isNr = model.equals("nr-v2x");
        spacingKhz = isNr && !isWide && random.nextBoolean() ? 30 : 15;
        subchannels = isWide ? 10 : 5;
        leaks = random.nextInt(3) == 0;
        String keys = "";
        if (isSidelink()) {
            keys = String.format(
                    Locale.ROOT,
                    ", bandwidth: %d MHz, subcarrierSpacing: %d kHz, mcs: 9, inBandEmission: %b, retransmissions: %d,"
                            + " combining: %b, oneShots: %b, scheduling: %s, congestionControl: %b",
                    isWide || spacingKhz == 30 ? 20 : 10,
                    spacingKhz,
                    leaks,
                    random.nextInt(isNr ? 4 : 2),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextInt(3) == 0 ? "dynamic" : "semi-persistent",
                    random.nextBoolean());
        } else if (model.equals("ieee80211bd")) {
            keys = ", repetitions: " + random.nextInt(4) + ", adaptive: " + (random.nextInt(3) == 0);
        }
        yaml = "access: {model: " + model + keys + "}\n";
    }

    boolean isSidelink() {
        return model.endsWith("v2x");
    }
}
