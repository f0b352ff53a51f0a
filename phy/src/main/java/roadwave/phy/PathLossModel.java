package roadwave.phy;

import roadwave.input.Model;
import roadwave.phy.internal.Waves;

/** Mean attenuation between isotropic antennas, before shadowing and fading. */
public interface PathLossModel extends Model {
    /**
     * The geometry of a link.
     *
     * @param distanceM ground distance between the antennas; may be 0
     * @param obstructed whether a third vehicle stands between them
     */
    record Link(double distanceM, double txHeightM, double rxHeightM, double frequencyHz, boolean obstructed) {
        public double wavelengthM() {
            return Waves.wavelengthM(frequencyHz);
        }
    }

    /** Returns the finite dB to subtract from transmit power. It must depend on the link alone: it is tabulated. */
    double lossDb(Link link);

    /** Whether the loss depends on {@link Link#obstructed}. If not, a run can skip the geometry. */
    default boolean dependsOnObstruction() {
        return true;
    }
}
