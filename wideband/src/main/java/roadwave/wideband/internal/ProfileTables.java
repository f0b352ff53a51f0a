package roadwave.wideband.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import roadwave.wideband.internal.analyse.LinkAnalysis;
import roadwave.wideband.internal.analyse.Method;
import roadwave.wideband.internal.analyse.Profile;
import roadwave.wideband.internal.analyse.Scattering;
import roadwave.wideband.internal.file.Recording;

/** Each anchor's mean profiles, and the local scattering function of the first anchor's middle window. */
record ProfileTables(Recording recording, Scattering scattering, List<LinkAnalysis> links) {
    void write(Path folder) throws IOException {
        writeProfiles(folder.resolve("delay-profile.csv"), "delay_ns", 1e9, LinkAnalysis::meanByDelay);
        writeProfiles(folder.resolve("doppler-profile.csv"), "doppler_hz", 1, LinkAnalysis::meanByDoppler);
        Method method = scattering.method();
        int tones = recording.layout().tones();
        float[] samples = new float[2 * method.snapshots() * tones];
        recording.read(0, method.windows(recording.layout()) / 2 * method.hop(), method.snapshots(), samples);
        double[][] powers = scattering.of(samples);
        try (var table = new NumberTable(folder.resolve("scattering.csv"), "delay_ns,doppler_hz,power_db")) {
            for (int delay : rising(tones)) {
                for (int shift : rising(method.snapshots())) {
                    table.numbers(
                                    1e9 * delay * scattering.delayBinS(),
                                    shift * scattering.dopplerBinHz(),
                                    Analysis.decibels(powers[Math.floorMod(delay, tones)][
                                            Math.floorMod(shift, method.snapshots())]))
                            .endRow();
                }
            }
        }
    }

    private void writeProfiles(Path file, String column, double scale, Function<LinkAnalysis, Profile> which)
            throws IOException {
        try (var table = new NumberTable(file, "anchor," + column + ",power_db")) {
            for (int anchor = 0; anchor < links.size(); anchor++) {
                Profile profile = which.apply(links.get(anchor));
                for (int bin : rising(profile.powers().length)) {
                    table.numbers(
                                    anchor,
                                    scale * bin * profile.binWidth(),
                                    Analysis.decibels(profile.powers()[Math.floorMod(bin, profile.powers().length)]))
                            .endRow();
                }
            }
        }
    }

    private static int[] rising(int bins) {
        return IntStream.range(0, bins).map(bin -> bin - bins / 2).toArray();
    }
}
