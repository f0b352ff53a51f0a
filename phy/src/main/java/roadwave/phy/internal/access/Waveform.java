package roadwave.phy.internal.access;

import java.util.Optional;

/** What a packet takes and how it fares on an otherwise empty channel. Sizes are of everything above LLC. */
public interface Waveform {
    /** Such as "6 Mbit/s". */
    String name();

    /** For how long it takes up the whole channel, or its share of that. Copies count. */
    long airtimeNs(int payloadBytes);

    /** The probability that it is received at a steady power. */
    double delivery(double powerDbm, int payloadBytes);

    /** Where it takes only a part of the channel: which, as in "2 of 5 subchannels". */
    default Optional<String> allocation(int payloadBytes) {
        return Optional.empty();
    }

    /** Why a packet of this size cannot be sent, if so. */
    default Optional<String> misfit(int payloadBytes) {
        return Optional.empty();
    }
}
