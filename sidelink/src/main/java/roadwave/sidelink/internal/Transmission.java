package roadwave.sidelink.internal;

import java.util.Optional;
import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Copies;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.channel.Signals;

/** One copy of a message in its slot. The {@link Decoder} holds its outcomes, while the listeners hear of its end. */
final class Transmission implements Emission {
    final Terminal terminal;
    final Message message;
    final Resource resource;

    /** 0 for the first of its message. */
    final int copy;

    /** Picks its draws. */
    final long key;

    Signals signals = new Signals();

    private final long startNs;
    private final int sizeBytes;
    private final Decoder decoder;

    /** Starts the message's next copy. */
    Transmission(
            Terminal terminal,
            Message message,
            long startNs,
            int overheadBytes,
            Decoder decoder,
            RandomStreams streams) {
        this.terminal = terminal;
        this.message = message;
        this.startNs = startNs;
        this.decoder = decoder;
        sizeBytes = message.packet.sizeBytes() + overheadBytes;
        resource = message.next();
        copy = message.started++;
        if (copy == 0) {
            message.key = Emission.key(terminal.vehicle(), message.packet, startNs, streams);
            message.copies = message.isAllStarted() ? null : new Copies();
        }
        key = copy == 0 ? message.key : Emission.key(terminal.vehicle(), null, startNs, streams);
    }

    @Override
    public Vehicle sender() {
        return terminal.vehicle();
    }

    @Override
    public Packet packet() {
        return message.packet;
    }

    @Override
    public int sizeBytes() {
        return sizeBytes;
    }

    @Override
    public long startNs() {
        return startNs;
    }

    @Override
    public double txPowerMw() {
        return terminal.txPowerMw() * message.packet.powerShare();
    }

    @Override
    public Optional<Subchannels> subchannels() {
        return Optional.of(new Subchannels(resource.subchannel(), message.width));
    }

    @Override
    public double sinrOnArrival(int slot, double powerMw) {
        return decoder.sinr(this, slot, powerMw);
    }

    @Override
    public Outcomes outcomes() {
        return decoder.outcomes();
    }

    @Override
    public double sinr(int entry) {
        return decoder.sinrs[entry];
    }
}
