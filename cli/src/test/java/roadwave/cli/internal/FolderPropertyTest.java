package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever befalls a folder, no file of the user's is lost, and no number changes without a word. */
class FolderPropertyTest {
    private static final int HISTORIES = 8;
    private static final int STEPS = 5;
    private static final List<List<String>> VARIANTS = List.of(
            List.of(),
            List.of("--set=repetitions=1"),
            List.of("--set=sweep.faults.0.probability=[0.4]"),
            List.of("--set=sweep.faults.0.probability=[0.2, 0.4, 0.1]"),
            List.of("--set=cam.size=500 B"));
    private static final List<String> PLACES = List.of(
            "",
            "figures/",
            "omnetpp/",
            "runs/",
            "runs/0000/",
            "runs/0003/",
            "runs/0005/",
            "runs/2024/",
            "runs/.partial-a/");
    private static final List<String> NAMES =
            List.of("plot.py", "vehicles.csv", "pdr.csv", "summary.json", "shadowing.csv", "0001.txt");

    @TempDir
    Path folder;

    /** What each variant leaves in an empty folder. */
    private final Map<List<String>, SortedMap<String, String>> fresh = new HashMap<>();

    private final Set<String> outcomes = new TreeSet<>();

    @Test
    void killingCuttingAndAddingLosesNothingAndChangesNoNumberSilently() throws IOException {
        for (List<String> variant : VARIANTS) {
            SmallStudy study = study("fresh" + fresh.size());
            study.run(variant.toArray(String[]::new)).succeeded();
            Shell.roadwave("export", study.out()).succeeded();
            fresh.put(variant, Folders.contents(study.out()));
        }
        for (int seed = 0; seed < HISTORIES; seed++) {
            new History(seed).play();
        }

        assertThat(outcomes).containsExactly("overwritten", "read in part", "read whole", "refused");
    }

    private SmallStudy study(String name) throws IOException {
        return SmallStudy.in(Files.createDirectory(folder.resolve(name)), SmallStudy.TEXT);
    }

    /** One folder's life. */
    private final class History {
        private final String name;
        private final Random random;
        private final SmallStudy study;
        /** The content of each file that the user wrote or edited. */
        private final Set<String> precious = new HashSet<>();
        /** Those that are in nobody's way, and so must not even move. */
        private final Map<String, String> unmoved = new TreeMap<>();

        History(int seed) throws IOException {
            name = "seed " + seed;
            random = new Random(seed * 1_000_003L);
            study = study(name);
        }

        void play() throws IOException {
            runAnyVariant();
            for (int step = 0; step < STEPS; step++) {
                if (random.nextInt(3) == 0) {
                    killARun();
                }
                for (int mishap = random.nextInt(4); mishap > 0; mishap--) {
                    meddle();
                }
                readWhatIsThere();
                runAnyVariant();
            }
        }

        private <T> T anyOf(List<T> items) {
            return items.get(random.nextInt(items.size()));
        }

        private void meddle() throws IOException {
            SortedMap<String, String> files = Folders.contents(study.out());
            files.values().removeAll(precious);
            String file = anyOf(List.copyOf(files.keySet()));
            String mine = "mine " + precious.size() + "\n";
            switch (random.nextInt(5)) {
                case 0 -> Files.delete(study.out().resolve(file));
                case 1 ->
                    study.write(
                            file,
                            files.get(file)
                                    .substring(0, random.nextInt(files.get(file).length() + 1)));
                case 2 -> precious.add(Files.readString(study.write(file, files.get(file) + mine)));
                default -> {
                    String added = anyOf(PLACES) + anyOf(NAMES);
                    if (!Files.exists(study.out().resolve(added))) {
                        precious.add(Files.readString(study.write(added, mine)));
                        if (!added.startsWith("runs/000") && !added.equals("shadowing.csv")) {
                            unmoved.put(added, mine);
                        }
                    }
                }
            }
        }

        /** Each file is as before the command or as after it, which covers every moment at which it could die. */
        private void killARun() throws IOException {
            SortedMap<String, String> before = Folders.contents(study.out());
            runAnyVariant();
            SortedMap<String, String> after = Folders.contents(study.out());
            var files = new TreeSet<>(before.keySet());
            files.addAll(after.keySet());
            double doneShare = random.nextDouble();
            var isDoneByFolder = new HashMap<Path, Boolean>();
            boolean movesWholeFolders = random.nextBoolean();
            for (String file : files) {
                Path path = study.out().resolve(file);
                boolean isDone = isDoneByFolder.computeIfAbsent(
                        movesWholeFolders && file.startsWith("runs/") ? path.getParent() : path,
                        unused -> random.nextDouble() < doneShare);
                if (!isDone && !(after.containsKey(file) && precious.contains(after.get(file)))) {
                    Files.deleteIfExists(path);
                    if (before.containsKey(file)) {
                        Files.createDirectories(path.getParent());
                        Files.writeString(path, before.get(file), StandardCharsets.ISO_8859_1);
                    }
                }
            }
        }

        private void readWhatIsThere() throws IOException {
            Shell export = Shell.roadwave("export", study.out());
            if (export.status() != 0) {
                assertThat(export.status()).as(name + export.err()).isEqualTo(2);
                assertThat(export.err()).as(name).containsPattern("runs/\\d{4}: |study.json|omnetpp/");
                outcomes.add("refused");
                return;
            }
            SortedMap<String, String> expected = fresh.values().stream()
                    .filter(files -> files.get("study.json")
                            .strip()
                            .equals(read("study.json").strip()))
                    .findAny()
                    .orElseThrow();
            study.writeTables();
            if (export.err().contains("left out: runs/")) {
                assertThat(read("summary.csv").lines().skip(1))
                        .as(name)
                        .isSubsetOf(expected.get("summary.csv").lines().toList());
                outcomes.add("read in part");
            } else {
                assertSame(expected, "[a-z]+\\.csv|omnetpp/.*");
                outcomes.add("read whole");
            }
            assertNothingLost();
        }

        private void runAnyVariant() throws IOException {
            List<String> variant = anyOf(VARIANTS);
            Shell run = study.run(variant.toArray(String[]::new));
            if (run.err().contains("cam.size: ")) {
                run = study.run(Stream.concat(variant.stream(), Stream.of("--overwrite"))
                        .toArray(String[]::new));
                outcomes.add("overwritten");
            }
            assertThat(run.status()).as(name + ": " + run.err()).isZero();
            assertSame(fresh.get(variant), "[a-z]+\\.csv|study.json|runs/.*(?<!timing.json)");
            assertNothingLost();
        }

        private void assertSame(SortedMap<String, String> expected, String paths) {
            expected.keySet().stream()
                    .filter(path -> path.matches(paths))
                    .forEach(path -> assertThat(read(path).strip())
                            .as(name + ": " + path)
                            .isEqualTo(expected.get(path).strip()));
        }

        private void assertNothingLost() throws IOException {
            SortedMap<String, String> files = Folders.contents(study.out());
            assertThat(precious.stream().filter(content -> !files.containsValue(content)))
                    .as(name + ": lost")
                    .isEmpty();
            unmoved.forEach((path, content) ->
                    assertThat(files.get(path)).as(name + ": " + path).isEqualTo(content));
        }

        private String read(String path) {
            return assertThat(study.out().resolve(path)).as(name).content().actual();
        }
    }
}
