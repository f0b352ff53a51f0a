package roadwave.results.internal.replay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.study.Json;

/**
 * The replay's data: a gzipped stream of big-endian records, each a kind (u8), a time in ms (i32) and a count (u16).
 * Vehicles go by number (u16), and a list of receivers gives the rise from one number to the next. Records of different
 * CAMs are not in order of time.
 */
final class Tape {
    /** What a browser holds with ease. The replay ends here, and says so. */
    private static final int MOST_BYTES = 128 << 20;

    private static final int MOST_VEHICLES = 65_000;

    private final Map<Vehicle, Integer> numbers = new HashMap<>();
    private final ArrayNode vehicles = Json.object().arrayNode();
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final DataOutputStream data;
    private boolean isFull;

    /** In the order of their codes, which recording.js shares. */
    enum Kind {
        /** For each vehicle: number, x and y of its centre in 2 cm from the origin (i32), heading in degrees (i16). */
        STEP,
        /** The sender, and for each receiver: rise, and 2·link state + received (u8). */
        FRAME,
        /** The sender of a CAM that resets the data age, and for each receiver: rise. */
        ARRIVAL,
        /** The same where a relay brought it. */
        RELAYED,
        /**
         * The platoon's number (u16), and for each member: number; gap, speed, and the data ages of leader and
         * predecessor in SI units (f32); and
         * 2·outage + fallback (u8).
         */
        MEMBERS
    }

    interface Body {
        void writeTo(DataOutputStream data) throws IOException;
    }

    Tape() {
        try {
            data = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isFull() {
        return isFull;
    }

    void append(Kind kind, long timeNs, int count, Body body) {
        isFull |= data.size() > MOST_BYTES
                || Math.max(vehicles.size(), count) > MOST_VEHICLES
                || timeNs / Time.MILLISECOND_NS > Integer.MAX_VALUE;
        if (!isFull) {
            try {
                data.writeByte(kind.ordinal());
                data.writeInt((int) (timeNs / Time.MILLISECOND_NS));
                data.writeShort(count);
                body.writeTo(data);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    int number(Vehicle vehicle) {
        return numbers.computeIfAbsent(vehicle, unused -> {
            vehicles.addObject()
                    .put("id", vehicle.id())
                    .put("length", vehicle.type().lengthM())
                    .put("width", vehicle.type().widthM())
                    .put("equipment", vehicle.equipment().name().toLowerCase(Locale.ROOT));
            return vehicles.size() - 1;
        });
    }

    void finish(ObjectNode header) throws IOException {
        data.close();
        header.set("vehicles", vehicles);
        header.put("cut", isFull).put("data", Base64.getEncoder().encodeToString(packed.toByteArray()));
    }
}
