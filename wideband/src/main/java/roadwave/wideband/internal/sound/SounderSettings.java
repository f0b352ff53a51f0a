package roadwave.wideband.internal.sound;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.HERTZ;
import static roadwave.input.Unit.SECOND;

import java.util.Locale;
import roadwave.input.Setting;
import roadwave.input.SettingException;

/** The instrument, after Nelson et al., Sensors 24(5), 2024. */
public record SounderSettings(
        @Setting(unit = HERTZ, orElse = "3.75 GHz", range = POSITIVE, doc = "The middle tone.")
        double carrierHz,

        @Setting(orElse = "449", doc = "An odd number.") int tones,

        @Setting(unit = HERTZ, orElse = "78.125 kHz", range = POSITIVE, doc = "A symbol lasts its inverse.")
        double toneSpacingHz,

        @Setting(orElse = "4", doc = "In a radio's turn. The first and the last are not used.")
        int symbols,

        @Setting(unit = SECOND, orElse = "5 ms", range = POSITIVE, doc = "From one round of turns to the next.")
        double snapshotS,

        @Setting(unit = DB, orElse = "20 dB", doc = "Of a tone in one symbol, at the recording's mean power.")
        double snrDb,

        @Setting(
                unit = HERTZ,
                orElse = "0 Hz",
                range = NOT_NEGATIVE,
                doc = "The standard deviation of a radio's frequency offset.")
        double frequencyOffsetHz,

        @Setting(unit = SECOND, orElse = "0 s", range = NOT_NEGATIVE, doc = "That of its delay offset.")
        double delayOffsetS) {
    private static final int MOST_TONES = 16_383;

    public SounderSettings {
        if (tones < 3 || tones > MOST_TONES || tones % 2 == 0) {
            throw new SettingException("tones", "expected an odd number from 3 to " + MOST_TONES);
        }
        if (symbols < 3 || symbols > 100) {
            throw new SettingException("symbols", "expected 3 to 100, since the first and the last are not used");
        }
        if (snrDb < -100) {
            throw new SettingException("snr", "expected at least -100 dB");
        }
    }

    /** Within two standard deviations of a link, which has the offsets of two radios. */
    boolean offsetsMayWrap() {
        return 2 * Math.sqrt(2) * Math.max(frequencyOffsetHz * snapshotS, delayOffsetS * toneSpacingHz) > 0.5;
    }

    void requireRoomFor(int radios) {
        double roundS = radios * symbols / toneSpacingHz;
        if (roundS > snapshotS * (1 + 1e-9)) {
            throw new SettingException(
                    "sounder.snapshot",
                    String.format(
                            Locale.ROOT,
                            "expected at least the %.4f ms in which %d radios take their turns",
                            1e3 * roundS,
                            radios));
        }
    }
}
