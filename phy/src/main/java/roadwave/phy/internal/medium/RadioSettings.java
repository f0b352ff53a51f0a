package roadwave.phy.internal.medium;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BIT_PER_SECOND;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.DBM;
import static roadwave.input.Unit.HERTZ;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.OptionalDouble;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Hearing;

/** The scenario's {@code radio}. */
public record RadioSettings(
        @Setting(unit = HERTZ, orElse = "5.89 GHz", range = POSITIVE, doc = "Carrier frequency.")
        double frequencyHz,

        @Setting(unit = DBM, orElse = "20 dBm", doc = "Transmit power.")
        double txPowerDbm,

        @Setting(unit = BIT_PER_SECOND, orElse = "6 Mbit/s", doc = "3, 4.5, 6, 9, 12, 18, 24 or 27 Mbit/s.")
        double bitrateBps,

        @Setting(unit = DBM, orElse = "-94 dBm", doc = "The weakest frame that a receiver locks on to.")
        double sensitivityDbm,

        @Setting(unit = DB, orElse = "4 dB", doc = "The SINR needed to lock on.")
        double detectionSinrDb,

        @Setting(unit = DBM, orElse = "-98 dBm", doc = "Receiver noise.")
        double noiseFloorDbm,

        @Setting(unit = DBM, orElse = "-85 dBm", doc = "Total received power that makes the medium busy.")
        double ccaThresholdDbm,

        @Setting(unit = DBM, doc = "Signals under both this and the sensitivity are ignored; none is by default.")
        OptionalDouble interferenceFloorDbm,

        @Setting(
                unit = METRE,
                range = POSITIVE,
                doc = "Farther radios hear nothing. By default far frames still interfere, as a sum.")
        OptionalDouble interferenceRadiusM,

        @Setting(
                unit = NANOSECOND,
                orElse = "1 s",
                range = NOT_NEGATIVE,
                doc = "Has no effect: every power is worked out for its own frame.")
        long distantRefreshNs,

        @Setting(orElse = "false", doc = "Works out every link singly and by formula. Slow; for checking a result.")
        boolean exact,

        @Setting(unit = DB, doc = "A later frame with this SINR takes over the receiver; no capture by default.")
        OptionalDouble captureSinrDb,

        @Setting(orElse = "nist", doc = "How SINR decides whether a frame is decoded.")
        ErrorModel errors) {

    /** The total received power from which ETSI's busy ratio counts, as in Artery. */
    public static final double ETSI_BUSY_DBM = -85;

    public RadioSettings {
        OfdmRate.of("bitrate", bitrateBps);
        if (frequencyHz < 1e6 || frequencyHz > 1e12) {
            throw new SettingException("frequency", "expected 1 MHz to 1000 GHz");
        }
        Decibels.requireLevel("txPower", txPowerDbm);
        Decibels.requireLevel("sensitivity", sensitivityDbm);
        Decibels.requireLevel("noiseFloor", noiseFloorDbm);
        Decibels.requireLevel("ccaThreshold", ccaThresholdDbm);
        interferenceFloorDbm.ifPresent(levelDbm -> Decibels.requireLevel("interferenceFloor", levelDbm));
    }

    /** The weakest frame that clears the noise by enough to be locked on to. */
    public double detectionLimitDbm() {
        return noiseFloorDbm + detectionSinrDb;
    }

    /** The weakest lone frame that is locked on to. */
    public double lockLimitDbm() {
        return Math.max(sensitivityDbm, detectionLimitDbm());
    }

    /** Of an 802.11 receiver. */
    public Hearing hearing() {
        return new Hearing(sensitivityDbm, noiseFloorDbm, Math.min(ETSI_BUSY_DBM, ccaThresholdDbm));
    }

    /** The weakest signal that counts at all; minus infinity without a floor. */
    public double weakestSignalDbm(Hearing hearing) {
        return Math.min(interferenceFloorDbm.orElse(Double.NEGATIVE_INFINITY), hearing.sensitivityDbm());
    }
}
