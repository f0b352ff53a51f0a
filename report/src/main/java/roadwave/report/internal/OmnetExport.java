package roadwave.report.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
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
    private static final int BUFFER_CHARS = 2 << 20;

    private final StudyResults results;
    private final int run;
    private final Path runFolder;
    private final OmnetVectors vectors;

    private OmnetExport(StudyResults results, int run) {
        this.results = results;
        this.run = run;
        runFolder = results.folder().run(run);
        vectors = new OmnetVectors(runFolder);
    }

    /** Returns the folder that holds the files. */
    public static Path write(StudyResults results, Consumer<String> notes) throws IOException {
        var olderRuns = new ArrayList<Integer>();
        results.folder().replace(root -> {
            Path folder = Files.createDirectory(root.resolve(FOLDER));
            for (int run : results.runs().keySet()) {
                var export = new OmnetExport(results, run);
                export.writeInto(folder);
                if (export.vectors.lacksControlColumns()) {
                    olderRuns.add(run);
                }
            }
        });
        if (!olderRuns.isEmpty()) {
            notes.accept(olderRuns.size() + " run(s) of an older version stored no relativeSpeed and no"
                    + " controllerAcceleration, so these vectors are left out");
        }
        return results.folder().root().resolve(FOLDER);
    }

    private void writeInto(Path folder) throws IOException {
        String stem = "run-" + runFolder.getFileName();
        var header = new StringBuilder();
        writeHeader(header);
        VectorFile.write(folder.resolve(stem + ".vec"), header.toString(), vectors::forEachSample, BUFFER_CHARS);
        var scalars = new StringBuilder(header);
        writeScalars(scalars);
        Files.writeString(folder.resolve(stem + ".sca"), scalars);
    }

    /**
     * OMNeT++ merges runs of one id, and those whose ids have white space. The hash tells apart names that
     * differ only in what is replaced, and settings that change no event.
     */
    private String runId() {
        String name = results.manifest().name();
        UUID hash = UUID.nameUUIDFromBytes((name + stored().identity()).getBytes(StandardCharsets.UTF_8));
        return String.join(
                "-",
                name.replaceAll("[^\\w.-]", "_"),
                Integer.toString(run),
                stored().fingerprint(),
                hash.toString().substring(0, 8));
    }

    private void writeHeader(StringBuilder out) {
        Manifest manifest = results.manifest();
        int point = run % manifest.points().size();
        int repetition = run / manifest.points().size();
        String variables = manifest.keys().stream()
                .map(key -> "$" + variable(key) + "=" + manifest.value(point, key))
                .collect(Collectors.joining(", "));
        line(out, "version", 3);
        line(out, "run", runId());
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
                        OmnetVectors.NETWORK,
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
        out.append('\n');
    }

    private void writeScalars(StringBuilder out) {
        stored().metrics().forEach((name, value) -> line(out, "scalar", OmnetVectors.NETWORK, name, value));
        vectors.vehicleIds()
                .forEach(id -> line(
                        out,
                        "par",
                        vectors.module(id),
                        "id",
                        '"' + id.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
        List<String> memberMetrics = stored().metrics().keySet().stream()
                .filter(name -> name.startsWith("platoon.") && !name.contains("_p9"))
                .map(name -> name.substring("platoon.".length()))
                .toList();
        StoredTable.forEachRow(
                runFolder.resolve("members.csv"),
                row -> memberMetrics.forEach(
                        name -> line(out, "scalar", vectors.module(row.text("id")), name, row.number(name))));
        StoredTable.forEachRow(
                runFolder.resolve("pdr.csv"),
                row -> line(
                        out,
                        "scalar",
                        OmnetVectors.NETWORK,
                        "pdr:" + Numbers.brief(row.number("from_m")) + "-" + Numbers.brief(row.number("to_m")) + "m",
                        row.number("pdr")));
    }

    private StoredRun stored() {
        return Objects.requireNonNull(results.runs().get(run));
    }

    private static String variable(String key) {
        return key.replaceAll("\\W", "_");
    }

    private static void line(StringBuilder out, Object... tokens) {
        out.append(Arrays.stream(tokens).map(OmnetExport::token).collect(Collectors.joining(" ", "", "\n")));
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
