package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.results.internal.study.CompactRun;
import roadwave.results.internal.study.CompactRuns;
import roadwave.results.internal.study.CompactWriter;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;
import roadwave.results.internal.study.Version;
import roadwave.scenarios.Scenario;

/** A compact study gives the numbers of a full one, whatever happens to its files in between. */
class CompactStudyTest {
    private static final String TEXT = SmallStudy.TEXT + "store: compact\n";
    private static final String RUNS = "runs/compact-1.bin";

    @TempDir
    Path folder;

    private SmallStudy study(String name, String text) throws IOException {
        return SmallStudy.in(Files.createDirectories(folder.resolve(name)), text);
    }

    private SmallStudy made(String text) throws IOException {
        SmallStudy study = study("compact", text);
        study.run().succeeded();
        return study;
    }

    private static void assertSameTables(SmallStudy study, SmallStudy expected) throws IOException {
        assertThat(study.read("summary.csv")).isEqualTo(expected.read("summary.csv"));
        assertThat(study.read("aggregate.csv")).isEqualTo(expected.read("aggregate.csv"));
    }

    private void assertAsFull(SmallStudy study, String... options) throws IOException {
        SmallStudy full = study("full", Files.readString(study.scenario()).replace("store: compact", ""));
        full.run(options).succeeded();
        assertSameTables(study, full);
    }

    @Test
    void hasTheTablesAndNotesOfAFullStudyWithCrashesAndWarnings() throws IOException {
        String text = """
                store: compact
                duration: 8 s
                warmup: 1 s
                repetitions: 3
                platoons: [{size: 3, leader: braking}]
                faults: [{model: loss, probability: 0}]
                sweep: {faults.0.probability: [0.1, 1]}
                """;
        SmallStudy study = made(text);

        assertAsFull(study);
        StudyResults results = study.writeTables();
        var full = new StudyResults(new StudyFolder(folder.resolve("full/out")));
        assertThat(results.runs()).isEqualTo(full.runs());
        assertThat(results.estimate(1, "crashed").value()).isEqualTo(1);
        assertThat(study.read("notes.csv")).contains("\n1,note,").doesNotContain("\n0,note,");
        assertThat(study.out().resolve("runs").toFile().list()).containsExactly("compact-1.bin");
    }

    @Test
    void threadsAndOverlappingShardsChangeNothing() throws IOException {
        SmallStudy study = study("shared", TEXT.replace("repetitions: 2", "repetitions: 9"));
        for (String shard : List.of("2/3", "1/2", "3/3", "2/2")) {
            Shell.roadwave("run", study.scenario(), "--out", study.out(), "--shard", shard, "--threads=3")
                    .succeeded();
        }
        study.writeTables();

        assertAsFull(study);
    }

    @Test
    void resumesFromAFileCutAnywhere() throws IOException {
        SmallStudy study = made(TEXT);
        String summary = study.read("summary.csv");
        byte[] whole = Files.readAllBytes(study.out().resolve(RUNS));

        for (int left : new int[] {9, 34, whole.length / 2, whole.length - 1}) {
            Files.write(study.out().resolve(RUNS), Arrays.copyOf(whole, left));
            assertThat(study.writeTables().requireUndamaged().runs()).hasSizeLessThan(4);

            assertThat(study.run().succeeded().err()).doesNotContain("damaged");
            assertThat(study.read("summary.csv")).isEqualTo(summary);
        }
        assertThat(study.run().err()).contains("4 run(s) are stored, 0 to make");
        assertThat(study.out().resolve("set-aside")).doesNotExist();
    }

    @Test
    void noChangedByteGivesAnotherNumber() throws IOException {
        SmallStudy study = made(TEXT);
        var stored = new StudyFolder(study.out());
        Map<Identity, StoredRun> runs = new CompactRuns(stored)
                .made().stream()
                        .collect(Collectors.toMap(
                                CompactRun::identity, run -> run.result().orElseThrow()));
        byte[] whole = Files.readAllBytes(study.out().resolve(RUNS));

        for (int at = 0; at < whole.length; at += at < 60 ? 1 : 37) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) 0x80;
            Files.write(study.out().resolve(RUNS), changed);
            var found = new CompactRuns(stored);

            assertThat(found.damage().size() + 4 - found.made().size()).isPositive();
            assertThat(found.made()).allSatisfy(run -> assertThat(run.result()).contains(runs.get(run.identity())));
        }
    }

    @Test
    void damageStopsAReportAndIsMendedWithTheOldFileKept() throws IOException {
        SmallStudy study = made(TEXT);
        String summary = study.read("summary.csv");
        byte[] bytes = Files.readAllBytes(study.out().resolve(RUNS));
        bytes[bytes.length - 20] ^= 1;
        Files.write(study.out().resolve(RUNS), bytes);

        assertThat(Shell.roadwave("report", study.out()).err()).contains("1 run(s) are damaged", "run 3: " + RUNS);
        assertThat(study.read("summary.csv")).isEqualTo(summary);
        assertThat(study.run().succeeded().err()).contains("is damaged from byte", "3 run(s) are stored, 1 to make");
        assertThat(study.read("summary.csv")).isEqualTo(summary);
        assertThat(study.out().resolve("set-aside/" + RUNS)).hasBinaryContent(bytes);
        assertThat(study.run().err()).doesNotContain("damaged");
    }

    @Test
    void growsAndShrinksWithoutMakingARunTwice() throws IOException {
        SmallStudy study = made(TEXT);
        String[] grown = {"--set=repetitions=3", "--set=sweep.faults.0.probability=[0.7, 0.4, 0.1]"};

        assertThat(study.run(grown).succeeded().err()).contains("4 run(s) are stored, 5 to make");
        assertAsFull(study, grown);
        assertThat(study.run().succeeded().err()).contains("5 stored run(s) are not asked for");
        assertAsFull(study);
        Files.delete(study.out().resolve("study.json"));
        assertThat(study.run(grown).succeeded().err()).contains("9 run(s) are stored, 0 to make");
    }

    @Test
    void repeatsUntilAFullStudyWouldStop() throws IOException {
        String text = SmallStudy.TEXT + "repeatUntil: {metric: pdr, halfWidth: 0.06}";
        Scenario.parse(text).runInto(folder.resolve("full"));
        Scenario compact = Scenario.parse(text).with("store", "compact");
        compact.with("repeatUntil.maxRepetitions", "4").runInto(folder.resolve("compact"));
        compact.runInto(folder.resolve("compact"));

        assertThat(Folders.rows(folder.resolve("compact/summary.csv")))
                .hasSizeGreaterThan(8)
                .isEqualTo(Folders.rows(folder.resolve("full/summary.csv")));
    }

    @ParameterizedTest
    @CsvSource({"cam.size=500 B, → 500 B", "seed=2, seed: 1 → 2", "store=full, run(s) of a compact study"})
    void refusesAChangeUntilToldToOverwrite(String change, String message) throws IOException {
        SmallStudy study = made(TEXT);
        study.write("runs/mine.txt", "mine");
        Map<String, String> before = Folders.contents(study.out());

        assertThat(study.run("--set", change).err()).contains(message, "nothing was changed");
        assertThat(Folders.contents(study.out())).isEqualTo(before);
        assertThat(study.run("--set", change, "--overwrite").succeeded().err()).contains("--overwrite deleted");
        assertAsFull(study, "--set", change);
        assertThat(study.read("runs/mine.txt")).isEqualTo("mine");
        assertThat(study.run().err()).contains("nothing was changed");
    }

    @Test
    void namesAChangedInputWhenResumedOrRemade() throws IOException {
        SmallStudy study = study(
                "compact",
                "{store: compact, duration: 2 s, platoons: [{size: 2, leader: {model: profile, file: v.csv}}]}");
        Path profile = Files.writeString(study.scenario().resolveSibling("v.csv"), "time_s,speed_mps\n0,20\n2,21\n");
        study.run().succeeded();
        Files.writeString(profile, "time_s,speed_mps\n0,20\n2,22\n");

        assertThat(study.run().err()).contains("v.csv: its content has changed");
        Shell remake = Shell.roadwave("remake", study.out(), 0);
        assertThat(remake.err()).contains("came out otherwise", "v.csv has changed");
        assertThat(remake.status()).isEqualTo(1);
    }

    /** Stores the study's runs again, as another version would have. */
    private static void restamp(SmallStudy study, Version version, double pdrFactor) throws IOException {
        var stored = new StudyFolder(study.out());
        List<CompactRun> runs = new CompactRuns(stored).made();
        Files.delete(study.out().resolve(RUNS));
        try (CompactWriter writer = new CompactRuns(stored).openFor(1)) {
            for (CompactRun run : runs) {
                StoredRun old = run.result().orElseThrow();
                var metrics = new LinkedHashMap<>(old.metrics());
                metrics.put("pdr", pdrFactor * old.metric("pdr"));
                writer.add(
                        run.numberWhenMade(),
                        run.identity(),
                        new StoredRun(old.seed(), old.identity(), version, old.fingerprint(), metrics, old.notes()),
                        run::source);
            }
        }
    }

    @Test
    void usesAnotherBuildsRunsOnlyIfTheyComeOutTheSame() throws IOException {
        SmallStudy study = made(TEXT);
        restamp(study, new Version("9", Version.REVISION, "same"), 1);
        assertThat(study.run().succeeded().err()).contains("Another build made 4", "0 to make");

        restamp(study, new Version("9", Version.REVISION, "other"), 0.5);
        assertThat(study.run().err()).contains("gives run 0 other results", "nothing was changed");
        study.run("--overwrite").succeeded();
        assertAsFull(study);
    }

    @Test
    void marksAnotherRevisionsRuns() throws IOException {
        SmallStudy study = made(TEXT);
        restamp(study, new Version("9", Version.REVISION + 1, "later"), 1);

        assertThat(study.run().err()).contains("computes differently", "nothing was changed");
        study.run("--mix-versions", "--set=repetitions=3").succeeded();
        assertThat(Folders.rows(study.out().resolve("summary.csv")))
                .filteredOn(row -> row.get("version").startsWith("9 "))
                .hasSize(4);
    }

    @Test
    void keepsWhyARunFailed() throws IOException {
        SmallStudy study = study("compact", """
                store: compact
                duration: 1 s
                platoons: [{size: 2}]
                sweep: {platoons.0.controller: [Broken.java, cacc]}
                """);
        Files.writeString(study.scenario().resolveSibling("Broken.java"), """
                public record Broken() implements roadwave.mobility.Controller {
                    public double accelerationMps2(roadwave.mobility.Situation situation) { return Double.NaN; }
                    public double steadyGapM(double speedMps) { return 5; }
                }
                """);

        assertThat(study.run().status()).isEqualTo(1);
        long sizeBytes = Files.size(study.out().resolve(RUNS));
        assertThat(study.run().err()).contains("1 run(s) are stored, 1 to make");
        assertThat(study.out().resolve(RUNS)).hasSize(sizeBytes);
        assertThat(study.writeTables().notes()).anyMatch(note -> note.contains("the first is run 0: the controller"));
        assertThat(study.read("notes.csv")).contains("\n0,failure,");
        assertThat(Shell.roadwave("remake", study.out(), 0).err()).contains("commanded NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "record=[frames] | keeps no logs",
                "figures=[{metric: data_age, kind: tail}] | keeps no distributions"
            })
    void refusesWhatItCannotKeep(String change, String message) throws IOException {
        assertThat(study("compact", TEXT).run("--set", change).err()).contains(message);
    }

    @Test
    void isSuggestedForVeryManyRuns() throws IOException {
        Path file = study("many", SmallStudy.TEXT).scenario();

        assertThat(Shell.roadwave("check", file, "--set=repetitions=5001").toString())
                .contains("store: compact");
        assertThat(Shell.roadwave("check", file, "--set=repetitions=5000").toString())
                .doesNotContain("store: compact");
    }

    @Test
    void gzipsTheRowsOfVeryManyRuns() throws IOException {
        SmallStudy study = made(TEXT);
        String summary = study.read("summary.csv");

        Shell.roadwave("run", study.scenario(), "--out", study.out(), "--set=repetitions=10001", "--shard=1/30000")
                .succeeded();
        study.writeTables();

        assertThat(study.out().resolve("summary.csv")).doesNotExist();
        try (var in = new GZIPInputStream(Files.newInputStream(study.out().resolve("summary.csv.gz")))) {
            assertThat(in).hasContent(summary);
        }
    }

    @Test
    void makesARunAgainInFullFromAMovedFolder() throws IOException {
        SmallStudy study = made(TEXT);
        Files.delete(study.scenario());
        Path moved = Files.move(study.out(), folder.resolve("moved"));
        StoredRun stored = new StudyResults(new StudyFolder(moved)).runs().get(3);

        Shell remake = Shell.roadwave("remake", moved, 3, "--set=record=[frames, vehicles]")
                .succeeded();

        StoredRun remade = StoredRun.read(moved.resolve("remade/3/runs/0000"));
        assertThat(remade.metrics()).isEqualTo(stored.metrics());
        assertThat(remade.seed()).isEqualTo(2);
        assertThat(remake.out()).contains(stored.fingerprint(), remade.fingerprint());
        assertThat(moved.resolve("remade/3/runs/0000/frames.csv")).isNotEmptyFile();
        assertThat(Shell.roadwave("remake", moved, 4).err()).contains("has no run 4");
        assertThat(Shell.roadwave("remake", moved, 3, "--out", moved, "--overwrite")
                        .err())
                .contains("another folder");
    }

    @Test
    void aStoredStudyOfFormat2IsReportedWithItsNumbersUnchanged() throws IOException {
        Path released = Folders.RELEASED.resolve("format-2/results");
        Path out = Folders.copy(released, folder.resolve("out"));
        Files.delete(out.resolve("summary.csv"));

        assertThat(Shell.roadwave("report", out).succeeded().err()).contains("no pooled distributions");

        List<Map<String, String>> rows = Folders.rows(out.resolve("summary.csv"));
        rows.forEach(row -> row.remove("radio.txPower_dbm"));
        assertThat(rows).hasSize(4).isEqualTo(Folders.rows(released.resolve("summary.csv")));
        assertThat(out.resolve("report.html"))
                .content()
                .contains("4 run(s) at 2 sweep point(s)", "notes.csv", "seed: 1")
                .doesNotContain("pooled.csv", "cond. age");
        assertThat(out.resolve("figures").toFile().list()).anyMatch(name -> name.startsWith("pdr-by-"));
        assertThat(Shell.roadwave("export", out).err()).contains("is a compact study");
        assertThat(Shell.roadwave("report", out, "--figure=metric: data_age, kind: ecdf")
                        .err())
                .contains("keeps no distributions");
    }

    @Test
    void refusesALaterFormat() throws IOException {
        SmallStudy study = made(TEXT);
        study.write("runs/compact-2.bin", "Roadwave compact runs, format 3\n");

        assertThat(study.run().err()).contains("has format '3'");
    }
}
