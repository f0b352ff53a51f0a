package roadwave.benchmarks.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The scenarios and files that are measured. */
final class Workloads {
    private Workloads() {}

    /** The same work as ns3/highway.cc. */
    static String peer(int vehicles, int seconds) {
        String cars = IntStream.range(0, vehicles)
                .mapToObj(car -> String.format(
                        Locale.ROOT,
                        "  - {id: v%d, x: %.3f m, y: %.1f m, heading: %d deg, speed: 30 m/s}\n",
                        car,
                        car * 5000.0 / vehicles,
                        car % 6 * 3.5,
                        car % 6 < 3 ? 90 : 270))
                .collect(Collectors.joining());
        return "duration: " + seconds + " s\n" + """
                warmup: 0.2 s
                radio: {txPower: 20 dBm, sensitivity: -85 dBm, noiseFloor: -97 dBm, interferenceFloor: -105 dBm}
                channel: {model: log-distance, exponent: 2.73, referenceDistance: 10 m, referenceLoss: 59.53 dB, fading: nakagami}
                vehicles:
                """ + cars;
    }

    /** The default channel and radio, in IDM traffic at 60 vehicles/km with 15 % trucks. */
    static String lund(int vehicles, int seconds) {
        return "duration: " + seconds + " s\nroad: {length: " + Math.round(vehicles / 0.06)
                + " m}\ntraffic: {density: 60 /km, truckShare: 0.15}\n";
    }

    /** The road on which the sidelink is compared with WiLabV2Xsim, at 100 vehicles/km. */
    static String sidelink(String model, int vehicles, int seconds) {
        String cars = IntStream.range(0, vehicles)
                .mapToObj(car -> "  - {id: v" + car + ", x: " + 10 * car + " m}\n")
                .collect(Collectors.joining());
        return """
                duration: %d s
                warmup: 1 s
                radio: {txPower: 29 dBm}
                channel: {model: log-distance, exponent: 4, referenceDistance: 1 m, referenceLoss: 20.06 dB}
                cam: {size: 300 B}
                access: {model: %s, subchannelSize: 25, keep: 0, inBandEmission: false, errors: {model: threshold, sinr: 5 dB}}
                vehicles:
                """.formatted(seconds, model) + cars;
    }

    /** An FCD file of about the given size, with 1,000 vehicles at a time that each stay for 100 s. */
    static Path trace(Path file, long bytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<fcd-export>\n");
            long written = 0;
            for (int step = 0; written < bytes; step++) {
                var text = new StringBuilder("<timestep time=\"" + BigDecimal.valueOf(step, 1) + "\">\n");
                for (int vehicle = step; vehicle < step + 1000; vehicle++) {
                    text.append("  <vehicle id=\"flow.")
                            .append(vehicle)
                            .append("\" x=\"")
                            .append(3 * (1000 + step - vehicle))
                            .append(".25\" y=\"")
                            .append(vehicle % 6 * 3)
                            .append(
                                    ".20\" angle=\"90.00\" type=\"car\" speed=\"30.00\" lane=\"e_1\" slope=\"0.00\"/>\n");
                }
                out.append(text.append("</timestep>\n"));
                written += text.length();
            }
            out.write("</fcd-export>\n");
        }
        return file;
    }
}
