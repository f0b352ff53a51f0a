package roadwave.facilities.internal.station;

import roadwave.engine.internal.Timer;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;

/**
 * One unicast over a technology that acknowledges nothing: it is sent until the addressee's station answers or the
 * retries run out. Both ends share this object in place of a sequence number, so neither has a table that could grow.
 */
final class Transfer {
    /** As large as the acknowledgement of IEEE 802.11. */
    private static final int ACKNOWLEDGEMENT_BYTES = 14;

    private final Station sender;
    private final String receiverId;
    private final Envelope envelope;
    private final long roundTripNs;
    private final Timer timeout;
    private int attemptsLeft;
    private boolean isOver;
    private boolean hasArrived;

    /** One sending of the message. */
    record Attempt(Transfer transfer, int number) implements Packet {
        @Override
        public int sizeBytes() {
            return transfer.envelope.sizeBytes();
        }
    }

    record Acknowledgement(Attempt attempt) implements Packet {
        @Override
        public int sizeBytes() {
            return ACKNOWLEDGEMENT_BYTES;
        }
    }

    /** {@code waitNs} is the longest that a packet takes one way. */
    Transfer(Station sender, String receiverId, Envelope envelope, long waitNs, int retries) {
        this.sender = sender;
        this.receiverId = receiverId;
        this.envelope = envelope;
        // An answer at the very last instant is in time.
        roundTripNs = 2 * waitNs + 1;
        timeout = sender.clock().timer("acknowledgement overdue", this::attempt);
        attemptsLeft = retries + 1;
    }

    Envelope envelope() {
        return envelope;
    }

    /** Each attempt waits at the gate like a new message, and its round trip starts once it has passed. */
    void attempt() {
        if (attemptsLeft == 0) {
            fail(Failure.UNACKNOWLEDGED);
        } else if (!sender.passGate(envelope, this::release)) {
            fail(Failure.QUEUE_FULL);
        }
    }

    /** Notes an arrival at the addressee, and tells whether it is the first. */
    boolean arrive() {
        boolean isFirst = !hasArrived;
        hasArrived = true;
        return isFirst;
    }

    void end() {
        isOver = true;
        timeout.cancel();
    }

    void fail(Failure failure) {
        if (!isOver) {
            end();
            sender.failed(envelope, failure);
        }
    }

    private void release() {
        if (!isOver) {
            // First, since the port may drop the attempt at once.
            timeout.startAfter(roundTripNs);
            sender.release(new Attempt(this, attemptsLeft--), receiverId, envelope.category());
        }
    }
}
