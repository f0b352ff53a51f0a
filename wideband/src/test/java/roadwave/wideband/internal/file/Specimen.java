package roadwave.wideband.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A recording in which every sample tells its place. */
record Specimen(Layout layout) {
    static final Specimen SMALL = of(3, 5, 7);

    static Specimen of(int anchors, int snapshots, int tones) {
        return new Specimen(new Layout(anchors, snapshots, tones, 3.75e9, 78125, 0.005));
    }

    Site site() {
        return new Site(
                IntStream.range(0, layout.anchors())
                        .mapToObj(a -> new Point(a, 10 + a, 4))
                        .toList(),
                Optional.of(new Point(30, 12, 8.5)),
                IntStream.range(0, layout.snapshots())
                        .mapToObj(
                                s -> s == 1 ? new Point(Double.NaN, Double.NaN, Double.NaN) : new Point(s, s / 2.0, 1))
                        .toList(),
                IntStream.range(0, layout.anchors())
                        .mapToObj(a -> BitSet.valueOf(new long[] {a + 1 < layout.snapshots() ? 2L << a : 0}))
                        .toList());
    }

    float[] row(int anchor, int snapshot) {
        float[] row = new float[2 * layout.tones()];
        for (int tone = 0; tone < layout.tones(); tone++) {
            row[2 * tone] = anchor * 1e6f + snapshot * 1e3f + tone + 1;
            row[2 * tone + 1] = anchor - snapshot - tone / 4f;
        }
        return row;
    }

    Path write(Path file) throws IOException {
        try (RecordingWriter writer = ChannelFiles.create(file, layout, site())) {
            IntStream.range(0, layout.anchors() * layout.snapshots()).parallel().forEach(i -> {
                int anchor = i % layout.anchors();
                int snapshot = layout.snapshots() - 1 - i / layout.anchors();
                writer.write(anchor, snapshot, 1, row(anchor, snapshot));
            });
            writer.finish();
        }
        return file;
    }

    void assertIsIn(Path file) throws IOException {
        Path scratch = Files.createTempDirectory(file.getParent(), "scratch");
        List<Double> progress = new ArrayList<>();
        try (Recording recording = ChannelFiles.open(file, scratch, progress::add)) {
            assertThat(recording.layout()).as("%s", file).isEqualTo(layout);
            assertThat(recording.site()).as("%s", file).isEqualTo(site());
            int width = 2 * layout.tones();
            float[] samples = new float[layout.snapshots() * width];
            for (int anchor = 0; anchor < layout.anchors(); anchor++) {
                recording.read(anchor, 0, layout.snapshots(), samples);
                for (int s = 0; s < layout.snapshots(); s++) {
                    assertArrayEquals(
                            row(anchor, s), Arrays.copyOfRange(samples, s * width, (s + 1) * width), file::toString);
                }
            }
            recording.read(0, layout.snapshots() - 1, 1, samples);
            assertThat(samples).startsWith(row(0, layout.snapshots() - 1));
        }
        assertThat(progress).isSorted().startsWith(0.0).endsWith(1.0);
        assertThat(scratch).isEmptyDirectory();
    }
}
