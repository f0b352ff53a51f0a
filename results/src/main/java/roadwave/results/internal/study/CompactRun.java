package roadwave.results.internal.study;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The record of one run of a compact study, or of its failure. It stays packed until it is asked for. */
public final class CompactRun {
    static final int MADE = 2;
    static final int FAILED = 3;

    // Where the fields start, after the kind and the basis.
    private static final int DIGEST = 8;
    private static final int SEED = 24;
    private static final int NUMBER = 32;
    private static final int PACKED = 36;

    private final CompactPoint point;
    private final byte[] content;

    CompactRun(CompactPoint point, byte[] content) {
        this.point = point;
        this.content = content;
    }

    static CompactRun of(int kind, CompactPoint point, long seed, int number, byte[] plain) {
        return new CompactRun(
                point,
                new Fields()
                        .number(kind)
                        .number(point.basis().id())
                        .raw(HexFormat.of().parseHex(point.digest()))
                        .wide(seed)
                        .number(number)
                        .raw(point.basis().pack(plain))
                        .toBytes());
    }

    /** The names come in one piece, which deflates to a few bytes. */
    static byte[] toBytes(StoredRun run) {
        Map<String, Double> metrics = run.metricsAsStored();
        byte[] names = new Fields().texts(metrics.keySet()).toBytes();
        var fields = new Fields().texts(run.notes()).number(names.length).raw(names);
        metrics.values().forEach(value -> fields.wide(Double.doubleToLongBits(value)));
        return fields.text(run.fingerprint()).toBytes();
    }

    static String digestOf(byte[] content) {
        return HexFormat.of().formatHex(content, DIGEST, SEED);
    }

    public Identity identity() {
        return new Identity(point.digest(), ByteBuffer.wrap(content).getLong(SEED));
    }

    /** It has another once the sweep has changed. */
    public int numberWhenMade() {
        return ByteBuffer.wrap(content).getInt(NUMBER);
    }

    public Version version() {
        return point.basis().version();
    }

    public CompactPoint.Source source() {
        return point.source(identity().seed());
    }

    public boolean hasFailed() {
        return ByteBuffer.wrap(content).getInt() == FAILED;
    }

    /** Why the run stopped, if it did. */
    public Optional<String> failure() {
        return hasFailed() ? Optional.of(Fields.readText(unpack())) : Optional.empty();
    }

    /** Empty if it has failed. */
    public Optional<StoredRun> result() {
        if (hasFailed()) {
            return Optional.empty();
        }
        ByteBuffer in = unpack();
        List<String> notes = point.basis().shared(Fields.readTexts(in));
        byte[] names = new byte[in.getInt()];
        in.get(names);
        Map<String, Integer> columns = point.basis().columns(ByteBuffer.wrap(names));
        double[] values = new double[columns.size()];
        Arrays.setAll(values, unused -> in.getDouble());
        Identity identity = identity();
        return Optional.of(new StoredRun(
                identity.seed(),
                identity.text(),
                version(),
                Fields.readText(in),
                new MetricRow(columns, values),
                notes));
    }

    CompactPoint point() {
        return point;
    }

    byte[] content() {
        return content;
    }

    private ByteBuffer unpack() {
        return point.basis().unpack(ByteBuffer.wrap(content).position(PACKED));
    }
}
