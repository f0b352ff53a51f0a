package roadwave.sumo.internal.traci;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The values of a command in order, each with its type. */
public final class Arguments {
    private static final int DRIVING_DISTANCE = 1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Starts a compound of the given number of values. */
    public static Arguments compound(int count) {
        return new Arguments().bareByte(Tag.COMPOUND).bareInteger(count);
    }

    public Arguments number(double value) {
        return bareByte(Tag.DOUBLE).bareNumber(value);
    }

    public Arguments integer(int value) {
        return bareByte(Tag.INTEGER).bareInteger(value);
    }

    public Arguments signedByte(int value) {
        return bareByte(Tag.BYTE).bareByte(value);
    }

    public Arguments unsignedByte(int value) {
        return bareByte(Tag.UNSIGNED_BYTE).bareByte(value);
    }

    public Arguments text(String value) {
        return bareByte(Tag.STRING).bareText(value);
    }

    public Arguments texts(List<String> values) {
        bareByte(Tag.STRING_LIST).bareInteger(values.size());
        values.forEach(this::bareText);
        return this;
    }

    /** Asks for the distance along the route to a place on a lane. */
    public static Arguments drivingDistanceTo(String edge, double positionM, int lane) {
        return compound(2)
                .bareByte(Tag.ROAD_POSITION)
                .bareText(edge)
                .bareNumber(positionM)
                .bareByte(lane)
                .bareByte(DRIVING_DISTANCE);
    }

    Arguments bareByte(int value) {
        bytes.write(value);
        return this;
    }

    Arguments bareInteger(int value) {
        bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
        return this;
    }

    Arguments bareNumber(double value) {
        bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
        return this;
    }

    Arguments bareText(String value) {
        byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
        bareInteger(encoded.length).bytes.writeBytes(encoded);
        return this;
    }

    Arguments then(Arguments more) {
        bytes.writeBytes(more.toBytes());
        return this;
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }
}
