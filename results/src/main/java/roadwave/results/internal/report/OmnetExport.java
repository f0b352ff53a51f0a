package roadwave.results.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StoredTable;
import roadwave.results.internal.study.StudyResults;

/** Writes each run as an OMNeT++ {@code .sca} and {@code .vec} file of version 3, with Plexe's names for vectors. */
public final class OmnetExport {
    private static final String FOLDER = "omnetpp";
    private static final String NETWORK = "Highway";
    private static final List<Signal> MOTION = List.of(
            new Signal("gap_m", "distance", "m"),
            new Signal("speed_mps", "speed", "mps"),
            new Signal("acceleration_mps2", "acceleration", "mpsps"),
            new Signal("x_m", "posx", "m"),
            new Signal("y_m", "posy", "m"));

    private final StudyResults results;
    private final int run;
    private final Path runFolder;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> vectors = new HashMap<>();
    private long events;

    private record Signal(String column, String name, String unit) {}

    private OmnetExport(StudyResults results, int run) {
        this.results = results;
        this.run = run;
        runFolder = results.folder().run(run);
    }

    /** Returns the folder that holds the files. */
    public static Path write(StudyResults results) throws IOException {
        results.folder().replace(root -> {
            Path folder = Files.createDirectory(root.resolve(FOLDER));
            for (int run : results.runs().keySet()) {
                var export = new OmnetExport(results, run);
                String stem = "run-" + export.runFolder.getFileName();
                export.write(folder.resolve(stem + ".vec"), export::writeVectors);
                export.write(folder.resolve(stem + ".sca"), export::writeScalars);
            }
        });
        return results.folder().root().resolve(FOLDER);
    }

    private void write(Path file, Consumer<PrintWriter> body) throws IOException {
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            writeHeader(out);
            body.accept(out);
            if (out.checkError()) {
                throw new IOException("cannot write " + file);
            }
        }
    }

    private void writeHeader(PrintWriter out) {
        Manifest manifest = results.manifest();
        int point = run % manifest.points().size();
        int repetition = run / manifest.points().size();
        String variables = manifest.keys().stream()
                .map(key -> "$" + variable(key) + "=" + manifest.value(point, key))
                .collect(Collectors.joining(", "));
        line(out, "version", 3);
        line(out, "run", manifest.name() + "-" + run + "-" + stored().fingerprint());
        new TreeMap<String, Object>(Map.of(
                        "configname",
                        manifest.name(),
                        "experiment",
                        manifest.name(),
                        "iterationvars",
                        variables,
                        "measurement",
                        variables,
                        "network",
                        NETWORK,
                        "repetition",
                        repetition,
                        "replication",
                        "#" + repetition,
                        "runnumber",
                        run,
                        "seedset",
                        stored().seed()))
                .forEach((name, value) -> line(out, "attr", name, value));
        line(out, "attr", "roadwave", results.versions().label(List.of(stored())));
        manifest.keys().forEach(key -> line(out, "itervar", variable(key), manifest.value(point, key)));
        out.write('\n');
    }

    private void writeScalars(PrintWriter out) {
        stored().metrics().forEach((name, value) -> line(out, "scalar", NETWORK, name, value));
        nodes.forEach((id, node) -> line(
                out, "par", module(id), "id", '"' + id.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
        List<String> memberMetrics = stored().metrics().keySet().stream()
                .filter(name -> name.startsWith("platoon.") && !name.contains("_p9"))
                .map(name -> name.substring("platoon.".length()))
                .toList();
        StoredTable.forEachRow(
                runFolder.resolve("members.csv"),
                row -> memberMetrics.forEach(
                        name -> line(out, "scalar", module(row.text("id")), name, row.number(name))));
        StoredTable.forEachRow(
                runFolder.resolve("pdr.csv"),
                row -> line(
                        out,
                        "scalar",
                        NETWORK,
                        "pdr:" + Numbers.brief(row.number("from_m")) + "-" + Numbers.brief(row.number("to_m")) + "m",
                        row.number("pdr")));
    }

    private void writeVectors(PrintWriter out) {
        // Platoon members come first, so that a leader is node[0] as in Plexe.
        StoredTable.forEachRow(runFolder.resolve("members.csv"), row -> module(row.text("id")));
        Path motion = runFolder.resolve(
                StoredTable.exists(runFolder.resolve("vehicles.csv")) ? "vehicles.csv" : "member-series.csv");
        StoredTable.forEachRow(
                motion, row -> MOTION.forEach(signal -> record(out, module(row.text("id")), signal, row)));
        StoredTable.forEachRow(
                runFolder.resolve("cbr.csv"),
                row -> record(out, NETWORK, new Signal("cbr", "channelBusyRatio", ""), row));
        StoredTable.forEachRow(runFolder.resolve("link.csv"), row -> {
            record(out, NETWORK + ".link", new Signal("path_loss_db", "pathLoss", "dB"), row);
            record(out, NETWORK + ".link", new Signal("shadowing_db", "shadowing", "dB"), row);
        });
    }

    private void record(PrintWriter out, String module, Signal signal, StoredTable row) {
        double value = row.number(signal.column());
        if (!Double.isNaN(value)) {
            int vector = vectors.computeIfAbsent(module + " " + signal.name(), unused -> {
                line(out, "vector", vectors.size(), module, signal.name(), "ETV");
                if (!signal.unit().isEmpty()) {
                    line(out, "attr", "unit", signal.unit());
                }
                return vectors.size();
            });
            line(out, vector, events++, row.text("time_s"), value);
        }
    }

    private StoredRun stored() {
        return Objects.requireNonNull(results.runs().get(run));
    }

    private String module(String id) {
        return NETWORK + ".node[" + nodes.computeIfAbsent(id, unused -> nodes.size()) + "].appl";
    }

    private static String variable(String key) {
        return key.replaceAll("\\W", "_");
    }

    private static void line(PrintWriter out, Object... tokens) {
        out.write(Arrays.stream(tokens).map(OmnetExport::token).collect(Collectors.joining(" ", "", "\n")));
    }

    private static String token(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "nan";
        }
        String text = value.toString();
        if (!text.isEmpty() && text.chars().allMatch(c -> c > ' ' && c != '"' && c != '\\')) {
            return text;
        }
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replaceAll("\\p{Cntrl}", " ")
                + '"';
    }
}
