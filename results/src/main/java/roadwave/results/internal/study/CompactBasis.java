package roadwave.results.internal.study;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;

/**
 * The record that opens what one process appends: its version, and a dictionary against which the later records are
 * deflated. That holds a scenario and a run, so the names, notes and values that runs share take next to no room.
 */
final class CompactBasis {
    static final int KIND = 0;

    private final byte[] content;
    private final int id;
    private final Version version;
    private final byte[] dictionary;

    /** What its runs have in common, which is then held in memory once. */
    private final Map<ByteBuffer, Map<String, Integer>> columnsByNames = new ConcurrentHashMap<>();

    private final Map<List<String>, List<String>> knownNotes = new ConcurrentHashMap<>();

    CompactBasis(byte[] content) {
        this.content = content;
        id = Checksum.of(content).crc32c();
        ByteBuffer in = ByteBuffer.wrap(content).position(Integer.BYTES);
        version = new Version(Fields.readText(in), in.getInt(), Fields.readText(in));
        dictionary = Arrays.copyOfRange(content, in.position(), content.length);
    }

    static CompactBasis of(Version version, byte[] dictionary) {
        return new CompactBasis(new Fields()
                .number(KIND)
                .text(version.release())
                .number(version.revision())
                .text(version.build())
                .raw(dictionary)
                .toBytes());
    }

    byte[] content() {
        return content;
    }

    /** Later records name it, so that none is read against another's dictionary. */
    int id() {
        return id;
    }

    Version version() {
        return version;
    }

    byte[] pack(byte[] plain) {
        var deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        var packed = new ByteArrayOutputStream();
        deflater.setDictionary(dictionary);
        try (var out = new DeflaterOutputStream(packed, deflater)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return new Fields().number(plain.length).raw(packed.toByteArray()).toBytes();
    }

    ByteBuffer unpack(ByteBuffer packed) {
        ByteBuffer plain = ByteBuffer.allocate(packed.getInt());
        var inflater = new Inflater(true);
        try {
            inflater.setDictionary(dictionary);
            inflater.setInput(packed);
            inflater.inflate(plain);
            return plain.flip();
        } catch (DataFormatException e) {
            throw new IllegalStateException("a record with the right checksum cannot be inflated", e);
        } finally {
            inflater.end();
        }
    }

    /** Each metric's place among a run's values. */
    Map<String, Integer> columns(ByteBuffer names) {
        return columnsByNames.computeIfAbsent(names, unused -> {
            var columns = new LinkedHashMap<String, Integer>();
            Fields.readTexts(names.duplicate()).forEach(name -> columns.put(name, columns.size()));
            return columns;
        });
    }

    List<String> shared(List<String> notes) {
        return knownNotes.computeIfAbsent(List.copyOf(notes), own -> own);
    }
}
