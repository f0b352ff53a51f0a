package roadwave.wideband.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;
import us.hebi.matlab.mat.format.Mat5;

class BadFilesTest {
    @TempDir
    Path folder;

    private final Map<String, byte[]> arrays = new TreeMap<>(Map.of(
            "H", npy("<c16", false, "1,2,2", "1 2 3 4 5 6 7 8"),
            "carrier_hz", npy("<f8", false, "", "1"),
            "tone_spacing_hz", npy("<f8", false, "", "1"),
            "snapshot_s", npy("<f8", false, "", "1")));

    private static byte[] npy(String type, boolean fortran, String shape, String numbers) {
        String header = "{'descr': '%s', 'fortran_order': %s, 'shape': (%s)}\n"
                .formatted(type, fortran ? "True" : "False", shape);
        ByteBuffer bytes = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.US_ASCII));
        Stream.of(numbers.split(" ")).map(Double::valueOf).forEach(bytes::putDouble);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private Path npz() throws IOException {
        Path file = folder.resolve("a.npz");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var array : arrays.entrySet()) {
                zip.putNextEntry(new ZipEntry(array.getKey() + ".npy"));
                zip.write(array.getValue());
            }
        }
        return file;
    }

    private void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> ChannelFiles.open(file, folder, share -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(message);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            H # <c16 # false # 1,2 # 1 2 3 4 # H is 1 x 2; expected a complex array of anchors x snapshots x tones
            H # <f8 # false # 1,1,2 # 1 2 # H is real
            H # |O # false # 1,1,1 # 1 # H holds pickled
            H # <c16 # false # 1,2,2 # 1 2 3 NaN 5 6 7 8 # H holds NaN at [0, 0, 1]
            H # <c16 # true # 1,2,2 # 1 2 3 -Infinity 5 6 7 8 # H holds -Infinity at [0, 1, 0]
            H # <c16 # false # 1,1,1 # 1 1e39 # scale it down
            H # <c16 # false # 1,1,1 # 1e-50 1e-40 # scale it up
            H # <c16 # false # 1,1,1 # 0 0 # only zeros
            H # <c16 # false # 12,99999999,449 # 1 2 # H claims to be 12 x 99999999 x 449
            H # <c16 # false # 4294967296,4294967296,1 # 1 2 # H claims to be
            carrier_hz # <f8 # false # 1 # 0 # carrier_hz is 0.0; expected one positive
            snapshot_s # <f8 # false # 1 # NaN # snapshot_s is NaN
            snapshot_s # <f8 # false # 2 # 1 1 # snapshot_s is 2; expected one
            snapshot_s # <c16 # false # 1 # 1 1 # snapshot_s is complex
            anchors_m # <f8 # false # 1,2 # 1 2 # anchors_m is 1 x 2; expected 1 x 3
            anchors_m # <f8 # false # 1,3 # 1 NaN 3 # anchors_m is NaN at [0, 1]
            room_m # <f8 # false # 3 # 1 2 -3 # room_m is -3.0 at [0, 2]
            truth_m # <f8 # false # 3,2 # 1 2 3 4 5 6 # truth_m is 3 x 2; expected 2 x 3
            truth_m # <f8 # true # 2,3 # 1 Infinity 3 4 5 6 # truth_m is Infinity at [1, 0]
            obstructed # <f8 # false # 1,2 # 0 2 # obstructed is 2.0 at [0, 1]
            """)
    void aWrongArrayIsNamed(String name, String type, boolean fortran, String shape, String numbers, String message)
            throws IOException {
        arrays.put(name, npy(type, fortran, shape, numbers));

        assertRefused(npz(), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"H", "carrier_hz", "tone_spacing_hz", "snapshot_s"})
    void aMissingArrayIsNamed(String name) throws IOException {
        arrays.remove(name);

        assertRefused(npz(), name + " is missing (the file has ");
    }

    @Test
    void otherKindsOfFileAreToldHowToBeSaved() throws IOException {
        assertRefused(folder.resolve("none"), "no such file");
        assertRefused(Files.writeString(folder.resolve("a.npz"), "1,2"), "numpy.savez");
        assertRefused(
                Files.writeString(folder.resolve("a.mat"), "%-124s\0\2IM".formatted("MATLAB 7.3 MAT-file")),
                "v7.3 format (HDF5) is not read; use save(name, '-v7')");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.npz", "a.mat"})
    void aCutAnywhereIsRefused(String name) throws IOException {
        Path file = Specimen.of(1, 2, 2).write(folder.resolve(name));
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length += 4) {
            assertRefused(Files.write(file, Arrays.copyOf(whole, length)), "");
        }
    }

    /** An uncompressed .mat has no checksum, so there a changed number cannot be noticed. */
    @ParameterizedTest
    @CsvSource({"a.npz,false,true", "a.mat,true,true", "a.mat,false,false"})
    void aChangedByteIsRefusedOrHarmless(String name, boolean compress, boolean checksummed) throws IOException {
        Specimen specimen = Specimen.of(1, 2, 2);
        Path file = specimen.write(folder.resolve(name));
        if (compress) {
            Mat5.writeToFile(Mat5.readFromFile(file.toFile()), file.toFile());
        }
        byte[] whole = Files.readAllBytes(file);
        var random = new Random(1);
        int refused = 0;
        for (int at = 0; at < whole.length; at += 5) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 + random.nextInt(255));
            try (Recording recording = ChannelFiles.open(Files.write(file, changed), folder, share -> {})) {
                if (checksummed) {
                    float[] samples = new float[4];
                    recording.read(0, 1, 1, samples);
                    assertThat(samples).as("byte %d", at).isEqualTo(specimen.row(0, 1));
                    assertThat(recording.layout()).as("byte %d", at).isEqualTo(specimen.layout());
                }
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
