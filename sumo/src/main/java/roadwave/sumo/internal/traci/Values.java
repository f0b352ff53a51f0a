package roadwave.sumo.internal.traci;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The subscribed variables of one object, all of them numbers or positions. */
public final class Values {
    private final Map<Integer, double[]> numbers = new HashMap<>();

    Values(Reply reply) {
        for (int count = reply.bareByte(); count > 0; count--) {
            int variable = reply.bareByte();
            if (reply.bareByte() != 0) {
                throw new UncheckedIOException(new Traci.Refusal(reply.text()));
            }
            double[] parts = new double[reply.bareByte() == Tag.POSITION_3D ? 3 : 1];
            Arrays.setAll(parts, part -> reply.bareNumber());
            numbers.put(variable, parts);
        }
    }

    /** A number, or the x of a position. */
    public double number(int variable) {
        return Objects.requireNonNull(numbers.get(variable))[0];
    }

    public double zM() {
        return Objects.requireNonNull(numbers.get(Traci.POSITION))[2];
    }

    public double yM() {
        return Objects.requireNonNull(numbers.get(Traci.POSITION))[1];
    }
}
