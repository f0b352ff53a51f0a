package roadwave.wideband.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

class ChannelFilesTest {
    @TempDir
    Path folder;

    /** The last size takes two blocks to transpose. */
    @ParameterizedTest
    @CsvSource({"a.npz,3,5,7", "a.mat,3,5,7", "a.npz,1,1,1", "a.mat,1,3,1", "a.mat,3,900,449"})
    void whatIsWrittenIsRead(String name, int anchors, int snapshots, int tones) throws IOException {
        Specimen specimen = Specimen.of(anchors, snapshots, tones);

        specimen.assertIsIn(Files.move(specimen.write(folder.resolve(name)), folder.resolve("nameless")));
    }

    @ParameterizedTest
    @ValueSource(strings = {".npz", ".mat"})
    void theSameContentGivesTheSameBytes(String ending) throws IOException {
        Path first = Specimen.SMALL.write(folder.resolve("a" + ending));
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            assertThat(Specimen.SMALL.write(folder.resolve("b" + ending))).hasSameBinaryContentAs(first);
        } finally {
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void anUncompressedNpzNeedsNoScratch() throws IOException {
        ChannelFiles.open(Specimen.SMALL.write(folder.resolve("a.npz")), folder.resolve("scratch"), share -> {})
                .close();

        assertThat(folder.resolve("scratch")).doesNotExist();
    }

    @Test
    void anUnfinishedFileLeavesNothing() throws IOException {
        Specimen small = Specimen.SMALL;
        try (RecordingWriter writer = ChannelFiles.create(folder.resolve("a.npz"), small.layout(), small.site())) {
            writer.write(0, 0, 1, small.row(0, 0));
            assertThatThrownBy(writer::finish).hasMessage("snapshot 1 of anchor 0 was never written");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"a.mat,50000,less than 2 GiB", "a.npz,2000000000,the disk has room for", "a.csv,1,.npz or .mat"})
    void whatCannotBeWrittenIsRefusedAtOnce(String name, int snapshots, String message) {
        var site = new Site(List.of(), Optional.empty(), List.of(), List.of());

        assertThatThrownBy(() -> ChannelFiles.create(
                        folder.resolve(name), Specimen.of(12, snapshots, 449).layout(), site))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(folder).isEmptyDirectory();
    }

    /** The MAT File Library reads our file, and saves it in its own way. */
    @ParameterizedTest
    @CsvSource({"0,true", "6,true", "0,false", "6,false"})
    void matFilesGoBothWaysWithAnotherImplementation(int deflateLevel, boolean bigEndian) throws IOException {
        Path theirs = folder.resolve("theirs.mat");
        try (MatFile mat = Mat5.readFromFile(
                        Specimen.SMALL.write(folder.resolve("ours.mat")).toFile());
                Sink sink = Sinks.newStreamingFile(theirs.toFile())) {
            assertThat(mat.getMatrix("H").getDouble(new int[] {2, 3, 4})).isEqualTo(2_003_005);
            assertThat(mat.getMatrix("H").getImaginaryDouble(new int[] {2, 3, 4}))
                    .isEqualTo(-2);
            assertThat(mat.getMatrix("anchors_m").getDouble(2, 1)).isEqualTo(12);
            assertThat(mat.getMatrix("obstructed").isLogical()).isTrue();
            sink.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            Mat5.newWriter(sink).setDeflateLevel(deflateLevel).writeMat(mat.addArray("notes", Mat5.newString("text")));
        }
        Specimen.SMALL.assertIsIn(theirs);
    }

    @Test
    void aMatFileMayDropTheLastDimensionAndStoreIntegers() throws IOException {
        Matrix h = Mat5.newComplex(Mat5.dims(2, 3), MatlabType.Int16);
        h.setImaginaryDouble(1, 2, -7);
        MatFile mat = Mat5.newMatFile().addArray("H", h).addArray("truth_m", Mat5.newMatrix(0, 0));
        Stream.of("carrier_hz", "tone_spacing_hz", "snapshot_s").forEach(name -> mat.addArray(name, Mat5.newScalar(2)));
        Mat5.writeToFile(mat, folder.resolve("a.mat").toFile());

        try (Recording recording = ChannelFiles.open(folder.resolve("a.mat"), folder, share -> {})) {
            float[] samples = new float[4];
            recording.read(1, 1, 2, samples);
            assertThat(recording.layout()).isEqualTo(new Layout(2, 3, 1, 2, 2, 2));
            assertThat(recording.site().truth()).isEmpty();
            assertThat(samples).containsExactly(0, 0, 0, -7);
        }
    }

    @Test
    @Tag("validation")
    void filesGoBothWaysWithNumpyAndScipy() throws IOException, InterruptedException {
        Specimen.SMALL.write(folder.resolve("ours.npz"));
        Specimen.SMALL.write(folder.resolve("ours.mat"));
        Process python = new ProcessBuilder("python3", "src/test/resources/channel_files.py", folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(python.waitFor()).as(output).isZero();

        try (Stream<Path> listing = Files.list(folder.resolve("theirs"))) {
            List<Path> files = listing.toList();
            assertThat(files).hasSize(35);
            for (Path file : files) {
                Specimen.SMALL.assertIsIn(file);
            }
        }
    }
}
