package roadwave.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import roadwave.engine.internal.Time;
import roadwave.input.internal.text.TextFiles;
import roadwave.results.internal.store.Numbers;

/**
 * Runs each case through the launcher in a new process, as a user would, and prints a table. Times under a minute are the median of several runs, and include the time that Java takes to compile the hot loops.
 */
public final class Suite {
    private static final int RUNS = 3;
    private static final Pattern LOOP_S = Pattern.compile("\"loop_s\": ([\\d.E-]+)");
    private static final Pattern HEAP_AFTER_GC_MB = Pattern.compile("Pause Full.*->(\\d+)M");

    private final Path root;
    private final Path scratch;

    private record Outcome(double wallS, double loopS) {}

    private Suite(Path root, Path scratch) {
        this.root = root;
        this.scratch = scratch;
    }

    /** Takes the checkout, a scratch folder, and the names of the cases; none for all. */
    public static void main(String[] arguments) {
        var suite = new Suite(Path.of(arguments[0]), Path.of(arguments[1]));
        var cases = new LinkedHashMap<String, Runnable>();
        cases.put("peer", suite::peer);
        cases.put("large", suite::large);
        cases.put("platoons", suite::platoons);
        cases.put("report", suite::report);
        cases.put("scale", suite::scale);
        cases.put("sidelink", suite::sidelink);
        cases.put("memory", suite::memory);
        cases.put("threads", suite::threads);
        cases.put("examples", suite::examples);
        cases.put("python", suite::python);
        cases.put("trace", suite::trace);
        cases.put("study", suite::study);
        cases.put("wideband", suite::wideband);
        cases.put("compact", suite::compact);
        List<String> wanted =
                arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : List.copyOf(cases.keySet());
        if (!cases.keySet().containsAll(wanted)) {
            System.err.println("error: the cases are " + String.join(", ", cases.keySet()) + " and jmh");
            System.exit(2);
        }
        System.out.println("| case | measured | goal |\n|---|---|---|");
        wanted.forEach(name -> Objects.requireNonNull(cases.get(name)).run());
    }

    private void peer() {
        Path ns3 = scratch.resolve("highway");
        List<String> theirs = List.of(ns3.toString(), "--vehicles=300", "--seconds=2");
        double[] timesS = inTurns(
                () -> simulate(Workloads.peer(300, 60), "", "--threads=1").loopS() / 60,
                () -> onRelease(old ->
                        old.simulate(Workloads.peer(300, 60), "", "--threads=1").loopS() / 60),
                () -> Files.exists(ns3) ? first(LOOP_S, execute("", theirs)) / 2 : Double.NaN);
        row(
                "ns-3's scenario, 300 vehicles, one thread",
                compared(timesS, "s per simulated s") + "; " + against(timesS[0], timesS[2], "ns-3"),
                "130 times ns-3");
    }

    private void large() {
        row(
                "Lund channel, 10,200 vehicles, 10 s, all cores, 2 GB heap",
                compared(
                        besideRelease(suite -> suite.simulate(Workloads.lund(10_200, 10), "-Xmx2g")
                                        .loopS()
                                / 10),
                        "s per simulated s"),
                "2.5 times");
    }

    private void platoons() {
        row(
                "platoon study, whole command",
                compared(
                        besideRelease(suite ->
                                suite.roadwave(suite.platoonStudy(), "").wallS()),
                        "s"),
                "2 times");
    }

    /** Each version reports on runs of its own. */
    private void report() {
        var folders = new HashMap<Path, Path>();
        ToDoubleFunction<Suite> reportS = suite -> {
            Path out = folders.computeIfAbsent(suite.root, unused -> {
                Path made = scratch.resolve("report" + System.nanoTime());
                suite.wallS(suite.platoonStudy(), made, "");
                return made;
            });
            long startNs = System.nanoTime();
            execute("", List.of(suite.root.resolve("roadwave").toString(), "report", out.toString()));
            return Time.toSeconds(System.nanoTime() - startNs);
        };
        row("report on the platoon study", compared(besideRelease(reportS), "s"), "2 times");
    }

    /** Each version's own, which differ only in their title. */
    private Path platoonStudy() {
        return root.resolve("examples/platoon-study.yaml");
    }

    private double[] besideRelease(ToDoubleFunction<Suite> measure) {
        return inTurns(() -> measure.applyAsDouble(this), () -> onRelease(measure));
    }

    /** NaN if the first release could not be built. */
    private double onRelease(ToDoubleFunction<Suite> measure) {
        Path release = scratch.resolve("release");
        return Files.exists(release) ? measure.applyAsDouble(new Suite(release, scratch)) : Double.NaN;
    }

    /** The median of each. They take turns, since the machine's speed drifts. */
    private static double[] inTurns(DoubleSupplier... measures) {
        double[][] samples = new double[measures.length][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int measure = 0; measure < measures.length; measure++) {
                samples[measure][run] = measures[measure].getAsDouble();
            }
        }
        return Stream.of(samples)
                .mapToDouble(own -> DoubleStream.of(own).sorted().toArray()[RUNS / 2])
                .toArray();
    }

    private static String compared(double[] timesS, String unit) {
        return brief(timesS[0]) + " " + unit + "; " + against(timesS[0], timesS[1], "the first release");
    }

    private static String against(double oursS, double theirsS, String name) {
        return Double.isNaN(theirsS)
                ? name + " is missing"
                : brief(theirsS / oursS) + " times as fast as " + name + " at " + brief(theirsS) + " s";
    }

    private void scale() {
        double[] timesS = inTurns(
                () -> simulate(Workloads.lund(1000, 20), "-Xmx1g", "--threads=1")
                                .loopS()
                        / 20,
                () -> simulate(Workloads.lund(10_000, 2), "-Xmx1g", "--threads=1")
                                .loopS()
                        / 2);
        row(
                "Lund channel, 1,000 and 10,000 vehicles, one thread, 1 GB heap",
                brief(timesS[0]) + " and " + brief(timesS[1]) + " s per simulated s: " + brief(timesS[1] / timesS[0])
                        + " times the cost",
                "at most 13");
    }

    private void sidelink() {
        for (String model : List.of("lte-v2x", "nr-v2x")) {
            double[] timesS = inTurns(
                    () -> sidelinkLoopS(model, 200, 100),
                    () -> sidelinkLoopS(model, 1000, 30),
                    () -> sidelinkLoopS(model, 10_000, 3));
            row(
                    model + ", 200 vehicles on the reference road, one thread",
                    brief(1 / timesS[0]) + " times real time",
                    "20 times");
            row(
                    model + ", 1,000 and 10,000 vehicles, one thread, 2 GB heap",
                    brief(timesS[1]) + " and " + brief(timesS[2]) + " s per simulated s: "
                            + brief(timesS[2] / timesS[1]) + " times the cost",
                    "at most 13");
            // Unlike the pair above, these roads are all longer than the far field, and starting weighs on them alike.
            double[] longS = inTurns(
                    () -> sidelinkLoopS(model, 2500, 10),
                    () -> sidelinkLoopS(model, 10_000, 10),
                    () -> sidelinkLoopS(model, 20_000, 10));
            row(
                    model + ", 2,500, 10,000 and 20,000 vehicles for 10 s each",
                    brief(longS[0] / 2.5) + ", " + brief(longS[1] / 10) + " and " + brief(longS[2] / 20)
                            + " ms for each vehicle and simulated s",
                    "level");
        }
    }

    /** For each simulated second. */
    private double sidelinkLoopS(String model, int vehicles, int seconds) {
        return simulate(Workloads.sidelink(model, vehicles, seconds), "-Xmx2g", "--threads=1")
                        .loopS()
                / seconds;
    }

    private void memory() {
        row(
                "300 vehicles coming and going, live heap",
                brief(liveHeapMb(100)) + " MB in 100 s, " + brief(liveHeapMb(1000)) + " MB in 1,000 s",
                "the same");
    }

    /** With a young generation this small, survivors are promoted at once and full collections are frequent. */
    private double liveHeapMb(int seconds) {
        Path log = scratch.resolve("gc" + seconds + ".log");
        simulate(Workloads.lund(300, seconds), "-Xmx40m -Xmn2m -XX:MaxTenuringThreshold=0 -Xlog:gc:file=" + log);
        return HEAP_AFTER_GC_MB
                .matcher(read(log))
                .results()
                .mapToDouble(size -> Double.parseDouble(size.group(1)))
                .max()
                .orElse(Double.NaN);
    }

    private void threads() {
        String sweep = Workloads.peer(300, 60) + "repetitions: 32\n";
        double[] timesS = inTurns(
                () -> simulate(sweep, "", "--threads=1").wallS(),
                () -> simulate(sweep, "", "--threads=2").wallS());
        double oneS = timesS[0];
        double twoS = timesS[1];
        row(
                "32 runs on two threads",
                brief(twoS) + " s against " + brief(oneS) + " s: " + brief(oneS / twoS) + " times",
                "1.7 times");
    }

    private void examples() {
        row(
                "two-car example, whole command, 256 MB heap",
                brief(median(() -> roadwave(root.resolve("examples/two-car-data-age.yaml"), "-Xmx256m")
                                .wallS())) + " s",
                "under 10 s");
        row(
                "8 cars for 60 s, event loop",
                brief(median(() -> simulate("duration: 60 s\nplatoons: [{leader: sinusoidal}]", "")
                                .loopS())) + " s",
                "under 1 s");
    }

    private void python() {
        String scenario = "duration: 600 s\nplatoons: [{leader: sinusoidal, controller: '%s'}]"
                .formatted(root.resolve("examples/age_aware.py").toAbsolutePath());
        row(
                "8 cars under a Python controller, 600 s",
                brief(600 / median(() -> simulate(scenario, "", "--threads=1").loopS())) + " times real time",
                "20 times");
    }

    private void trace() {
        for (long megabytes : List.of(100L, 1000L)) {
            try {
                Path file = Workloads.trace(scratch.resolve("fcd.xml"), megabytes * 1_000_000);
                double wallS = simulate("trace: {file: fcd.xml, equippedShare: 0.02}", "-Xmx512m")
                        .wallS();
                row("replay of a " + megabytes + " MB trace, 512 MB heap", brief(wallS) + " s", "in proportion");
                Files.delete(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void study() {
        String study =
                "duration: 1 s\nrepetitions: 100\nplatoons: [{size: 2}]\nsweep: {radio.txPower: {from: -39 dBm, to: 10.5 dBm, step: 0.5 dB}}\nfigures: [pdr]";
        row(
                "10,000 short runs and their report, 512 MB heap",
                brief(roadwave(write(study), "-Xmx512m").wallS()) + " s",
                "completes");
    }

    private void wideband() {
        Path out = scratch.resolve("hall");
        String way =
                "--set=vehicle.waypoints=[{x: 3 m, y: 4 m}, {x: 27 m, y: 4 m}, {x: 27 m, y: 8 m}, {x: 7 m, y: 8 m}]";
        String file = out.resolve("channel.npz").toString();
        double soundS = commandS(
                out, "sound", root.resolve("examples/hall-sounding.yaml").toString(), way);
        row(
                "A minute of 12 anchors and 449 tones, all cores, 1 GB heap, whole commands",
                "sounded in " + brief(soundS) + " s, tracked in " + brief(commandS(out, "locate", file))
                        + " s, analysed in " + brief(commandS(out, "analyse", file)) + " s",
                "the first two under a minute each");
    }

    private double commandS(Path out, String... arguments) {
        long startNs = System.nanoTime();
        execute(
                "-Xmx1g",
                Stream.of(
                                Stream.of(root.resolve("roadwave").toString()),
                                Stream.of(arguments),
                                Stream.of("--quiet", "--out=" + out))
                        .flatMap(part -> part)
                        .toList());
        return (System.nanoTime() - startNs) / 1e9;
    }

    private void compact() {
        int runs = 100_000;
        Path study = write(
                "{store: compact, repetitions: " + runs + ", duration: 20 s, platoons: [{size: 8, leader: braking}]}");
        Path out = scratch.resolve("compact" + System.nanoTime());
        double wallS = wallS(study, out, "-Xmx512m", "--threads=1");
        try (Stream<Path> files = Files.walk(out)) {
            long sizeBytes = files.mapToLong(file -> file.toFile().length()).sum();
            row(
                    "100,000 compact runs of 8 cars for 20 s and their report, one thread, 512 MB heap",
                    brief(1000 * wallS / runs) + " ms each, " + brief(sizeBytes / 1e6) + " MB in all",
                    "under 8 ms and 100 MB");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As a shard, which draws no figures. */
    private Outcome simulate(String scenario, String javaOptions, String... options) {
        return roadwave(
                write(scenario),
                javaOptions,
                Stream.concat(Stream.of("--shard=1/1"), Stream.of(options)).toArray(String[]::new));
    }

    private Outcome roadwave(Path scenario, String javaOptions, String... options) {
        Path out = scratch.resolve("out" + System.nanoTime());
        double wallS = wallS(scenario, out, javaOptions, options);
        return new Outcome(wallS, first(LOOP_S, read(out.resolve("runs/0000/timing.json"))));
    }

    private double wallS(Path scenario, Path out, String javaOptions, String... options) {
        long startNs = System.nanoTime();
        execute(
                javaOptions,
                Stream.concat(
                                Stream.of(
                                        root.resolve("roadwave").toString(),
                                        "run",
                                        scenario.toString(),
                                        "--quiet",
                                        "--out=" + out),
                                Stream.of(options))
                        .toList());
        return Time.toSeconds(System.nanoTime() - startNs);
    }

    private static String execute(String javaOptions, List<String> command) {
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("ROADWAVE_JAVA_OPTS", javaOptions);
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(command + " failed");
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path write(String scenario) {
        try {
            return Files.writeString(scratch.resolve("case.yaml"), scenario);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        return TextFiles.head(file, 1 << 28);
    }

    private static double first(Pattern number, String text) {
        return Double.parseDouble(
                number.matcher(text).results().findFirst().orElseThrow().group(1));
    }

    private static double median(DoubleSupplier measure) {
        return inTurns(measure)[0];
    }

    private static String brief(double value) {
        return Numbers.brief(value);
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
