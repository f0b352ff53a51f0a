package roadwave.phy.internal.access;

import roadwave.input.Model;
import roadwave.mobility.internal.VehicleType;

/** An access technology, as a scenario's {@code access} picks it. */
public interface AccessModel extends Model {
    Access create(AccessEnvironment environment);

    Hearing hearing(Sections sections);

    /** Whether it has {@link Access#combine}. */
    default boolean combinesAntennas() {
        return false;
    }

    /** How a radio sends whose type has these settings of its own. */
    Waveform waveform(Sections sections, VehicleType.Radio own);
}
