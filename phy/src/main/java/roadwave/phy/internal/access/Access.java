package roadwave.phy.internal.access;

import java.util.List;
import roadwave.mobility.internal.Vehicle;

/**
 * The access layer of one run: all its radios, and how they share the channel.
 *
 * <p>Its events have the phases {@code CHANNEL_ACCESS}, {@code FRAME_START} and {@code FRAME_END}. Those alone go on
 * when the run ends, so they must cease once every packet has its outcome.
 */
public interface Access {
    /** Gives a radio to a vehicle that has just entered. */
    Port attach(Vehicle vehicle, PortListener listener);

    /** The radio of a vehicle that is present. */
    Transceiver transceiver(int slot);

    /** Has a radio listen through these antennas too, which have just entered. See {@link AccessModel#combinesAntennas}. */
    default void combine(Vehicle lead, List<Vehicle> antennas, Combining combining) {
        throw new UnsupportedOperationException("this technology does not combine antennas");
    }

    void addListener(AccessListener listener);

    void setFilter(FrameFilter filter);
}
