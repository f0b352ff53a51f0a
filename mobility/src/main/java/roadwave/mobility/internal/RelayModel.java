package roadwave.mobility.internal;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;

import roadwave.input.Model;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;

/** How a follower predicts the two links through each member that could forward it the leader's CAMs. */
public sealed interface RelayModel extends Model {
    /** The default. */
    @ModelName(value = "none", doc = "Nobody forwards the leader's CAMs.")
    record None() implements RelayModel {}

    /** Knows nothing of a link's present state. */
    @ModelName(value = "static", doc = "Picks the relay by each link's mean power since it was first heard.")
    record Static() implements RelayModel {}

    /** p1. */
    @ModelName(value = "last", doc = "Picks the relay by each link's last power.")
    record Last() implements RelayModel {}

    /** Averages fast fading out, and follows shadowing. */
    @ModelName(value = "mean", doc = "Picks the relay by the mean of each link's last ten powers.")
    record Mean() implements RelayModel {}

    /** 2·p1 − p2. */
    @ModelName(value = "linear", doc = "Picks the relay by a line through each link's last two powers.")
    record Linear() implements RelayModel {}

    /** 3·p1 − 3·p2 + p3. */
    @ModelName(value = "quadratic", doc = "Picks the relay by a parabola through each link's last three powers.")
    record Quadratic() implements RelayModel {}

    /** Its keys describe the Rayleigh links that it is trained on, and not those of the run. */
    @ModelName(value = "neural", doc = "Picks the relay by a small net on each link's last two powers.")
    record Neural(
            @Setting(orElse = "0.1", range = POSITIVE, doc = "In training: wavelengths moved between two powers.")
            double step,

            @Setting(unit = DB, orElse = "20 dB", doc = "In training: the SNR of a power's estimate.")
            double snrDb,

            @Setting(orElse = "1", doc = "Of the training. All runs with the same keys share one net.")
            long seed)
            implements RelayModel {
        private static final int LONGEST_STEP = 1000;
        private static final int WIDEST_SNR_DB = 300;

        public Neural {
            if (step > LONGEST_STEP) {
                throw new SettingException("step", "expected at most " + LONGEST_STEP + " wavelengths");
            }
            if (Math.abs(snrDb) > WIDEST_SNR_DB) {
                throw new SettingException("snr", "expected -" + WIDEST_SNR_DB + " dB to " + WIDEST_SNR_DB + " dB");
            }
        }
    }
}
