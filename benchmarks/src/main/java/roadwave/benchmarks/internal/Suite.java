package roadwave.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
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
    private int folders;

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
        cases.put("scale", suite::scale);
        cases.put("memory", suite::memory);
        cases.put("threads", suite::threads);
        cases.put("examples", suite::examples);
        cases.put("trace", suite::trace);
        cases.put("study", suite::study);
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
        double oursS = median(() -> simulate(Workloads.peer(300, 60), "").loopS()) / 60;
        Path ns3 = scratch.resolve("highway");
        if (!Files.exists(ns3)) {
            row(
                    "peer scenario, 300 vehicles",
                    brief(oursS) + " s per simulated s; ns-3 is not installed",
                    "80 times ns-3");
            return;
        }
        double theirsS =
                median(() -> first(LOOP_S, execute("", List.of(ns3.toString(), "--vehicles=300", "--seconds=2")))) / 2;
        row(
                "peer scenario, 300 vehicles",
                brief(oursS) + " s per simulated s against ns-3's " + brief(theirsS) + " s: " + brief(theirsS / oursS)
                        + " times",
                "80 times");
    }

    private void scale() {
        double smallS =
                median(() -> simulate(Workloads.lund(1000, 30), "-Xmx1g").loopS()) / 30;
        row(
                "Lund channel, 1,000 vehicles",
                brief(smallS) + " s per simulated s: " + brief(1 / smallS) + " times real time",
                "2 times");
        double largeS = simulate(Workloads.lund(10_000, 30), "-Xmx1g").loopS() / 30;
        row(
                "10,000 vehicles, 1 GB heap",
                brief(largeS) + " s per simulated s: " + brief(largeS / smallS) + " times the cost",
                "at most 13");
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
        double oneS = median(() -> simulate(sweep, "", "--threads=1").wallS());
        double twoS = median(() -> simulate(sweep, "", "--threads=2").wallS());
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

    /** As a shard, which draws no figures. */
    private Outcome simulate(String scenario, String javaOptions, String... options) {
        return roadwave(
                write(scenario),
                javaOptions,
                Stream.concat(Stream.of("--shard=1/1"), Stream.of(options)).toArray(String[]::new));
    }

    private Outcome roadwave(Path scenario, String javaOptions, String... options) {
        Path out = scratch.resolve("out" + folders++);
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
        return new Outcome(
                Time.toSeconds(System.nanoTime() - startNs), first(LOOP_S, read(out.resolve("runs/0000/timing.json"))));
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
        return DoubleStream.generate(measure).limit(RUNS).sorted().toArray()[RUNS / 2];
    }

    private static String brief(double value) {
        return Numbers.brief(value);
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
