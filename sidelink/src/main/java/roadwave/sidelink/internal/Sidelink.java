package roadwave.sidelink.internal;

import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Transceiver;
import roadwave.phy.internal.channel.SlottedChannel;
import roadwave.phy.internal.medium.RadioSettings;

/** The sidelinks of one run. */
final class Sidelink implements Access {
    private final Terminal.Shared shared;
    private final RandomStreams streams;
    private final RadioSettings radio;

    Sidelink(Pool pool, AccessEnvironment environment) {
        streams = environment.streams();
        radio = environment.sections().get(RadioSettings.class);
        var roll = new Roll();
        var claims = new Claims(pool, roll);
        var meters = new Meters(pool, roll);
        SlottedChannel channel = environment.channel().slotted(pool.grid().subchannels());
        var decoder =
                new Decoder(pool, roll, claims, channel, pool.settings.errors().create(pool, radio.exact()), streams);
        var air = new Air(environment, pool, roll, channel, decoder, meters);
        shared = new Terminal.Shared(
                environment.scheduler(), pool, new SidelinkWaveform(pool), roll, claims, meters, air);
    }

    @Override
    public Port attach(Vehicle vehicle, PortListener listener) {
        double txPowerMw = Decibels.toRatio(vehicle.type().radio().txPowerDbm().orElse(radio.txPowerDbm()));
        var terminal = new Terminal(shared, vehicle, txPowerMw, streams.stream("sidelink", vehicle.id()), listener);
        long slotNs = shared.pool().grid().slotNs();
        long firstSlot = (shared.scheduler().nowNs() + slotNs - 1) / slotNs;
        shared.roll().add(terminal, firstSlot);
        shared.claims().forget(vehicle.slot(), firstSlot);
        shared.meters().reset(vehicle.slot());
        shared.air().reserve(vehicle.slot());
        return terminal;
    }

    @Override
    public Transceiver transceiver(int slot) {
        return shared.roll().terminals[slot];
    }

    @Override
    public void addListener(AccessListener listener) {
        shared.air().addListener(listener);
    }

    @Override
    public void setFilter(FrameFilter filter) {
        shared.air().setFilter(filter);
    }
}
