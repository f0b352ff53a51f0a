package roadwave.cli.internal;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shell scripts that run Roadwave on a node as it runs here, even if the job inherits no environment. */
record JobScripts(List<String> runArguments, List<String> reportArguments) {
    private static final Pattern SETS_HEAP = Pattern.compile("-Xm[xs].*|-XX:(MaxRAM\\w*|(Max|Min|Initial)HeapSize)=.*");

    /** Slurm says what the job was granted, however it was asked for. Java alone would take a quarter of that. */
    private static final String HEAP_FROM_GRANT = """
            mb=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
            [ "$mb" -gt 0 ] || mb=$((${SLURM_MEM_PER_GPU:-0} * ${SLURM_GPUS_ON_NODE:-1}))
            [ "$mb" -lt 384 ] || heap=-Xmx$((mb < 1024 ? mb - 256 : mb * 3 / 4))m
            """;

    /** For a task of an array whose indices are shards. */
    byte[] runs(Path results, int shards) {
        return script(results, "--quiet --shard \"$SLURM_ARRAY_TASK_ID\"/" + shards);
    }

    byte[] report(Path results) {
        return script(results, quoted(reportArguments.stream()));
    }

    /** In the encoding of file names, so that the shell passes on the right bytes. */
    private byte[] script(Path results, String shellArguments) {
        List<String> javaOptions = ManagementFactory.getRuntimeMXBean().getInputArguments();
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        String arguments = quoted(Stream.of(
                        javaOptions,
                        List.of("-cp", classPath, Main.class.getName(), "run"),
                        runArguments,
                        List.of("--out=" + results.toAbsolutePath(), "--threads=1"))
                .flatMap(List::stream));
        String text = "#!/bin/sh\n" + environment()
                + "heap=\n" + (javaOptions.stream().anyMatch(SETS_HEAP.asMatchPredicate()) ? "" : HEAP_FROM_GRANT)
                + "cd " + quoted(Path.of("").toAbsolutePath().toString()) + " || exit\n"
                + "exec "
                + quoted(Path.of(System.getProperty("java.home"), "bin", "java").toString())
                + " $heap " + arguments + " " + shellArguments + "\n";
        return text.getBytes(Charset.forName(System.getProperty("native.encoding")));
    }

    private static String environment() {
        String locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .flatMap(name -> variable(name).stream())
                .findFirst()
                .orElse("C.UTF-8");
        var text = new StringBuilder("export LC_ALL=" + quoted(locale) + "\n")
                .append("[ -z \"$(locale charmap 2>&1 >/dev/null)\" ] || export LC_ALL=C.UTF-8\n")
                // What they held is among Java's options already.
                .append("unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS\n");
        // These find SUMO and its libraries.
        variable("SUMO_HOME").ifPresent(home -> text.append("export SUMO_HOME=" + quoted(home) + "\n"));
        for (String name : List.of("PATH", "LD_LIBRARY_PATH")) {
            variable(name)
                    .ifPresent(folders -> text.append(
                            "export " + name + "=" + quoted(folders) + "\"${" + name + ":+:$" + name + "}\"\n"));
        }
        return text.toString();
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    private static String quoted(Stream<String> words) {
        return words.map(JobScripts::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
