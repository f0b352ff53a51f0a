package roadwave.sidelink.internal;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BYTE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.DBM;
import static roadwave.input.Unit.HERTZ;
import static roadwave.input.Unit.NANOSECOND;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.Decibels;

/** The keys that LTE-V2X and NR-V2X share. */
public record SidelinkSettings(
        @Setting(unit = HERTZ, orElse = "10 MHz", doc = "10 or 20 MHz.")
        double bandwidthHz,

        @Setting(unit = HERTZ, orElse = "15 kHz", doc = "NR-V2X also has 30 and 60 kHz, with slots of 0.5 and 0.25 ms.")
        double subcarrierSpacingHz,

        @Setting(orElse = "10", range = POSITIVE, doc = "Resource blocks in a subchannel.")
        int subchannelSize,

        @Setting(range = POSITIVE, doc = "How many subchannels are used; all that fit by default.")
        OptionalInt subchannels,

        @Setting(
                orElse = "7",
                range = NOT_NEGATIVE,
                doc = "Modulation and coding: up to 20 in LTE-V2X, and 28 in NR-V2X.")
        int mcs,

        @Setting(unit = BYTE, orElse = "0 B", range = NOT_NEGATIVE, doc = "Headers that are added to each message.")
        int overheadBytes,

        @Setting(
                unit = DB,
                orElse = "6 dB",
                range = NOT_NEGATIVE,
                doc = "The receiver's; that of the default radio.noiseFloor.")
        double noiseFigureDb,

        @Setting(orElse = "true", doc = "Whether a sender leaks into the other subchannels.")
        boolean inBandEmission,

        @Setting(orElse = "wilab", doc = "How SINR decides whether a message is decoded.")
        BlockErrors errors,

        @Setting(unit = DB, orElse = "0 dB", doc = "The SINR that the control information (SCI) needs.")
        double controlSinrDb,

        @Setting(unit = DBM, doc = "A weaker message is lost, whatever its SINR; none by default.")
        OptionalDouble sensitivityDbm,

        @Setting(orElse = "semi-persistent", doc = "Whether CAMs reserve their resource, or each selects its own.")
        Scheduling scheduling,

        @Setting(orElse = "true", doc = "Without it, resources are selected at random.")
        boolean sensing,

        @Setting(
                unit = DBM,
                orElse = "-110 dBm",
                doc = "The power per subcarrier above which another's claim is respected.")
        double rsrpThresholdDbm,

        @Setting(unit = DBM, doc = "A subchannel with less signal reads as empty; none by default.")
        OptionalDouble sensingFloorDbm,

        @Setting(
                unit = NANOSECOND,
                range = POSITIVE,
                doc = "Of a reservation; by default the CAMs' own if that is allowed, else a shorter one.")
        OptionalLong periodNs,

        @Setting(
                orElse = "0.4",
                range = FRACTION,
                doc = "The probability of keeping a reservation when its counter runs out.")
        double keep,

        @Setting(
                range = POSITIVE,
                doc = "A reservation ends after this many unused periods in a row; by default after 1 s.")
        OptionalInt reselectAfter,

        @Setting(
                unit = NANOSECOND,
                range = POSITIVE,
                doc = "T1, from a message to its earliest slot; one slot by default.")
        OptionalLong minWaitNs,

        @Setting(
                unit = NANOSECOND,
                range = POSITIVE,
                doc = "T2, to its latest slot; by default the period, at most 100 ms.")
        OptionalLong maxWaitNs,

        @Setting(
                unit = NANOSECOND,
                orElse = "20 ms",
                range = POSITIVE,
                doc = "T2 of the voice category, if that is less.")
        long urgentWaitNs,

        @Setting(
                orElse = "0",
                range = NOT_NEGATIVE,
                doc = "Blind copies of each message: up to 1 in LTE-V2X, and 31 in NR-V2X.")
        int retransmissions,

        @Setting(orElse = "true", doc = "Whether a receiver adds up the SINRs of a message's copies.")
        boolean combining,

        @Setting(orElse = "false", doc = "Whether some CAMs leave their reservation for once.")
        boolean oneShots,

        @Setting(orElse = "2", range = POSITIVE, doc = "The fewest CAMs from one one-shot to the next.")
        int oneShotMin,

        @Setting(orElse = "6", range = POSITIVE, doc = "The most.")
        int oneShotMax,

        @Setting(orElse = "false", doc = "Limits each station's channel occupancy (CR) by the busy ratio (CBR).")
        boolean congestionControl) {
    private static final int LARGEST_OVERHEAD_BYTES = 1000;
    private static final int RAREST_ONE_SHOT = 1_000_000;

    /** How CAMs get their resources. Other messages always select their own. */
    public enum Scheduling {
        SEMI_PERSISTENT,
        DYNAMIC
    }

    public SidelinkSettings {
        if (overheadBytes > LARGEST_OVERHEAD_BYTES) {
            throw new SettingException("overhead", "expected at most " + LARGEST_OVERHEAD_BYTES + " B");
        }
        if (oneShotMin < 2) {
            throw new SettingException(
                    "oneShotMin", "expected at least 2; for one-shots alone, set scheduling: dynamic");
        }
        if (oneShotMax < oneShotMin || oneShotMax > RAREST_ONE_SHOT) {
            throw new SettingException("oneShotMax", "expected from oneShotMin to " + RAREST_ONE_SHOT);
        }
        Decibels.requireRatio("noiseFigure", noiseFigureDb);
        Decibels.requireRatio("controlSinr", controlSinrDb);
        Decibels.requireLevel("rsrpThreshold", rsrpThresholdDbm);
        sensitivityDbm.ifPresent(levelDbm -> Decibels.requireLevel("sensitivity", levelDbm));
        sensingFloorDbm.ifPresent(levelDbm -> Decibels.requireLevel("sensingFloor", levelDbm));
    }
}
