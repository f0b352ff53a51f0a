package roadwave.mobility.internal.sumo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The values of some TraCI variables of one object. */
final class Values {
    private static final int POSITION_TAG = 0x01;
    private static final int DOUBLE_TAG = 0x0B;
    private static final int STRING_TAG = 0x0C;
    private static final int STRING_LIST_TAG = 0x0E;

    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, List<String>> texts = new HashMap<>(0);

    private Values() {}

    static Values single(int variable, ByteBuffer reply) throws IOException {
        var values = new Values();
        values.read(variable, reply);
        return values;
    }

    static Values subscribed(ByteBuffer reply) throws IOException {
        var values = new Values();
        for (int count = Byte.toUnsignedInt(reply.get()); count > 0; count--) {
            int variable = Byte.toUnsignedInt(reply.get());
            boolean isKnown = reply.get() == 0;
            values.read(variable, reply);
            if (!isKnown) {
                throw new Traci.Refusal(String.join(" ", values.texts(variable)));
            }
        }
        return values;
    }

    static String string(ByteBuffer reply) {
        byte[] bytes = new byte[Math.max(0, Math.min(reply.getInt(), reply.remaining()))];
        reply.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** A number, or the x of a position. */
    double number(int variable) {
        return Objects.requireNonNull(numbers.get(variable))[0];
    }

    double yM() {
        return Objects.requireNonNull(numbers.get(Traci.POSITION))[1];
    }

    List<String> texts(int variable) {
        return texts.getOrDefault(variable, List.of());
    }

    private void read(int variable, ByteBuffer reply) throws IOException {
        int tag = reply.get();
        switch (tag) {
            case POSITION_TAG -> numbers.put(variable, new double[] {reply.getDouble(), reply.getDouble()});
            case DOUBLE_TAG -> numbers.put(variable, new double[] {reply.getDouble()});
            case STRING_TAG -> texts.put(variable, List.of(string(reply)));
            case STRING_LIST_TAG ->
                texts.put(
                        variable,
                        Stream.generate(() -> string(reply))
                                .limit(reply.getInt())
                                .toList());
            default -> throw new Traci.Refusal("it answered with a value of the unknown type " + tag);
        }
    }
}
