package roadwave.mac80211p.internal;

import java.util.function.IntSupplier;
import roadwave.phy.internal.medium.FrameFormat;

/**
 * How one station sends.
 *
 * @param single of a packet that goes on air once, as every attempt at a unicast does
 * @param repeated of every copy of a repeated broadcast
 * @param repetitions how many more copies a broadcast gets that is offered now
 */
record Formats(FrameFormat single, FrameFormat repeated, IntSupplier repetitions) {
    static Formats always(FrameFormat format) {
        return new Formats(format, format, () -> 0);
    }

    FrameFormat of(int copies) {
        return copies > 1 ? repeated : single;
    }

    int broadcastCopies() {
        return 1 + repetitions.getAsInt();
    }
}
