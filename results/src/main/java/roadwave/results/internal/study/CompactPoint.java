package roadwave.results.internal.study;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The record of what the repetitions of a sweep point share: their resolved scenario and their input files. */
public final class CompactPoint {
    static final int KIND = 1;

    private final CompactBasis basis;
    private final byte[] content;
    private final String digest;
    private final int packedFrom;

    /**
     * What a run was made from.
     *
     * @param inputs the hash of each file, by path
     */
    public record Source(String scenario, Map<String, String> inputs) {
        byte[] toBytes() {
            var sorted = new TreeMap<>(inputs);
            return new Fields()
                    .text(scenario)
                    .texts(sorted.keySet())
                    .texts(sorted.values())
                    .toBytes();
        }
    }

    CompactPoint(CompactBasis basis, byte[] content) {
        this.basis = basis;
        this.content = content;
        ByteBuffer in = ByteBuffer.wrap(content).position(2 * Integer.BYTES);
        digest = Fields.readText(in);
        packedFrom = in.position();
    }

    static CompactPoint of(CompactBasis basis, String digest, Source source) {
        return new CompactPoint(
                basis,
                new Fields()
                        .number(KIND)
                        .number(basis.id())
                        .text(digest)
                        .raw(basis.pack(source.toBytes()))
                        .toBytes());
    }

    Source source(long seed) {
        ByteBuffer in = basis.unpack(ByteBuffer.wrap(content).position(packedFrom));
        String scenario = Fields.readText(in).replaceFirst("(?m)^seed: .*$", "seed: " + seed);
        List<String> files = Fields.readTexts(in);
        List<String> hashes = Fields.readTexts(in);
        return new Source(
                scenario, IntStream.range(0, files.size()).boxed().collect(Collectors.toMap(files::get, hashes::get)));
    }

    CompactBasis basis() {
        return basis;
    }

    byte[] content() {
        return content;
    }

    String digest() {
        return digest;
    }
}
