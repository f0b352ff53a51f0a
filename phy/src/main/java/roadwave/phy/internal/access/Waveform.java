package roadwave.phy.internal.access;

import java.util.Optional;
import roadwave.engine.internal.Time;

/** What a packet takes and how it fares on an otherwise empty channel. Sizes are of everything above LLC. */
public interface Waveform {
    /** Such as "6 Mbit/s". */
    String name();

    /** For how long it takes up the whole channel, or its share of that. Copies count. */
    long airtimeNs(int payloadBytes);

    /** The probability that it is received at a steady power. */
    double delivery(double powerDbm, int payloadBytes);

    /** Ends the sentence "A packet of this size ...". */
    default String describe(int payloadBytes) {
        return "is on air for " + Math.round((double) airtimeNs(payloadBytes) / Time.MICROSECOND_NS) + " us";
    }

    /** Why a packet of this size cannot be sent, if so. */
    default Optional<String> misfit(int payloadBytes) {
        return Optional.empty();
    }
}
