package roadwave.mobility.internal.sumo;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The part of the TraCI protocol that Roadwave uses. Each request is one message with one command. */
final class Traci {
    // Variables of the simulation.
    static final int STEP_LENGTH = 0x7B;
    static final int COLLIDING_IDS = 0x81;
    // Variables of vehicles.
    static final int ID_LIST = 0x00;
    static final int SPEED = 0x40;
    static final int POSITION = 0x42;
    static final int ANGLE = 0x43;
    static final int LENGTH = 0x44;
    static final int MIN_GAP = 0x4C;
    static final int WIDTH = 0x4D;
    static final int TYPE = 0x4F;
    static final int SPEED_MODE = 0xB3;
    static final int LANE_CHANGE_MODE = 0xB6;
    static final int HEIGHT = 0xBC;

    private static final int LEADER = 0x68;
    private static final int STEP = 0x02;
    private static final int CLOSE = 0x7F;
    private static final int GET_VEHICLE = 0xA4;
    private static final int GET_SIMULATION = 0xAB;
    private static final int SET_VEHICLE = 0xC4;
    private static final int SUBSCRIBE_VEHICLE = 0xD4;
    private static final byte INT_TAG = 0x09;
    private static final byte DOUBLE_TAG = 0x0B;
    private static final double NO_LIMIT = -0x1p30;

    private final DataInputStream in;
    private final OutputStream out;

    private interface Parser<T> {
        T parse(ByteBuffer reply) throws IOException;
    }

    /** The vehicle ahead, and the gap to it less the own minimum gap. */
    record Leader(String id, double gapM) {}

    /** SUMO has understood a command and turned it down. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    Traci(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = out;
    }

    /** Makes one step, and returns the subscribed values by vehicle. */
    Map<String, Values> step() throws IOException {
        return request(STEP, body("").putDouble(0), reply -> {
            var results = new HashMap<String, Values>();
            for (int count = reply.getInt(); count > 0; count--) {
                results.put(Values.string(skipHeader(reply)), Values.subscribed(reply));
            }
            return results;
        });
    }

    /** Returns the present values. */
    Values subscribe(String vehicle, int... variables) throws IOException {
        ByteBuffer body = put(body(vehicle).putDouble(NO_LIMIT).putDouble(NO_LIMIT), vehicle)
                .put((byte) variables.length);
        Arrays.stream(variables).forEach(variable -> body.put((byte) variable));
        return request(SUBSCRIBE_VEHICLE, body, reply -> {
            Values.string(skipHeader(reply));
            return Values.subscribed(reply);
        });
    }

    Values ofSimulation(int variable) throws IOException {
        return get(GET_SIMULATION, about("", variable), reply -> Values.single(variable, reply));
    }

    Values ofVehicle(String vehicle, int variable) throws IOException {
        return get(GET_VEHICLE, about(vehicle, variable), reply -> Values.single(variable, reply));
    }

    Optional<Leader> leader(String vehicle, double rangeM) throws IOException {
        return get(GET_VEHICLE, about(vehicle, LEADER).put(DOUBLE_TAG).putDouble(rangeM), compound -> {
            // Past the compound's tag and count, and the tag of its first item.
            String id = Values.string(compound.position(compound.position() + 6));
            return id.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Leader(id, compound.getDouble(compound.position() + 1)));
        });
    }

    void set(String vehicle, int variable, double value) throws IOException {
        request(SET_VEHICLE, about(vehicle, variable).put(DOUBLE_TAG).putDouble(value), reply -> reply);
    }

    void setMode(String vehicle, int variable, int bits) throws IOException {
        request(SET_VEHICLE, about(vehicle, variable).put(INT_TAG).putInt(bits), reply -> reply);
    }

    void close() throws IOException {
        request(CLOSE, body(""), reply -> reply);
    }

    private <T> T get(int command, ByteBuffer body, Parser<T> value) throws IOException {
        return request(command, body, reply -> {
            skipHeader(reply).get();
            Values.string(reply);
            return value.parse(reply);
        });
    }

    /** The parser gets the reply after its status. */
    private <T> T request(int command, ByteBuffer body, Parser<T> parser) throws IOException {
        ByteBuffer reply = exchange(command, body);
        try {
            boolean isDone = skipHeader(reply).get() == 0;
            String reason = Values.string(reply);
            if (!isDone) {
                throw new Refusal(reason);
            }
            return parser.parse(reply);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("a reply is shorter than it says", e);
        }
    }

    private ByteBuffer exchange(int command, ByteBuffer body) throws IOException {
        int shortLength = body.flip().remaining() + 2;
        boolean isLong = shortLength > 255;
        ByteBuffer message = ByteBuffer.allocate(shortLength + (isLong ? 8 : 4));
        message.putInt(message.capacity());
        (isLong ? message.put((byte) 0).putInt(shortLength + 4) : message.put((byte) shortLength))
                .put((byte) command)
                .put(body);
        byte[] bytes = new byte[message.capacity()];
        message.flip().get(bytes);
        out.write(bytes);
        int length = in.readInt() - Integer.BYTES;
        ByteBuffer reply = ByteBuffer.wrap(in.readNBytes(Math.max(0, length)));
        if (length <= 0 || reply.remaining() < length) {
            throw new EOFException();
        }
        return reply;
    }

    /** Skips a command's length, in either form, and its id. */
    private static ByteBuffer skipHeader(ByteBuffer reply) {
        int skipped = reply.get() == 0 ? Integer.BYTES + 1 : 1;
        return reply.position(reply.position() + skipped);
    }

    private static ByteBuffer about(String object, int variable) {
        return put(body(object).put((byte) variable), object);
    }

    /** Room for any request that names this object. */
    private static ByteBuffer body(String object) {
        return ByteBuffer.allocate(64 + 3 * object.length());
    }

    private static ByteBuffer put(ByteBuffer body, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return body.putInt(bytes.length).put(bytes);
    }
}
