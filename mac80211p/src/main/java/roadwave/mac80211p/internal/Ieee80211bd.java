package roadwave.mac80211p.internal;

import static roadwave.input.Unit.DB;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.medium.FrameFormat;
import roadwave.phy.internal.medium.NetLoad;
import roadwave.phy.internal.medium.RadioSettings;

/**
 * IEEE 802.11bd: 802.11p's medium access and receiver, with new frames or with repetitions of the old ones.
 *
 * <p>Source of the adaptive rule: Wu et al. 2023 (DOI 10.1109/TVT.2023.3241865), as WiLabV2Xsim 6.2 has it.
 */
@ModelName(value = "ieee80211bd", doc = "IEEE 802.11bd; radio, mac and dcc apply as for 802.11p.")
public record Ieee80211bd(
        @Setting(orElse = "1", doc = "0 to 8, from BPSK 1/2 to 256-QAM 3/4; 1 is QPSK 1/2.")
        int mcs,

        @Setting(orElse = "false", doc = "Dual carrier modulation, for mcs 0: half the rate, and 3 dB more gain.")
        boolean dcm,

        @Setting(orElse = "8", doc = "Symbols between midambles: 4, 8 or 16. It changes only the airtime.")
        int midamblePeriod,

        @Setting(unit = DB, orElse = "2 dB", doc = "How much less SINR a frame needs than radio.errors ask of 802.11p.")
        double ldpcGainDb,

        @Setting(
                doc = "More copies of each broadcast, 0 to 3, all in 802.11p's format; 0 by default, or 3 if adaptive.")
        OptionalInt repetitions,

        @Setting(
                orElse = "false",
                doc = "Sends at most 3, 2, 1, 0 repetitions at a net busy ratio up to 0.03, 0.05, 0.09, above.")
        boolean adaptive)
        implements AccessModel {
    private static final int MOST_REPETITIONS = 3;
    private static final int LARGEST_GAIN_DB = 20;

    /** Each of these that the net busy ratio does not exceed allows one repetition. */
    private static final List<Double> BUSY_RATIO_LIMITS = List.of(0.03, 0.05, 0.09);

    public Ieee80211bd {
        if (mcs < 0 || mcs >= NgvFormat.RATES.size()) {
            throw new SettingException("mcs", "expected 0 to " + (NgvFormat.RATES.size() - 1));
        }
        if (dcm && mcs != 0) {
            throw new SettingException("dcm", "exists only for BPSK, so it needs mcs: 0");
        }
        if (!List.of(4, 8, 16).contains(midamblePeriod)) {
            throw new SettingException("midamblePeriod", "expected 4, 8 or 16");
        }
        if (ldpcGainDb < 0 || ldpcGainDb > LARGEST_GAIN_DB) {
            throw new SettingException("ldpcGain", "expected 0 dB to " + LARGEST_GAIN_DB + " dB");
        }
        if (repetitions.orElse(0) < 0 || repetitions.orElse(0) > MOST_REPETITIONS) {
            throw new SettingException("repetitions", "expected 0 to " + MOST_REPETITIONS);
        }
    }

    /** What a broadcast gets on an empty channel. */
    public int mostRepetitions() {
        return repetitions.orElse(adaptive ? MOST_REPETITIONS : 0);
    }

    /** Of a packet that is not repeated. */
    public FrameFormat format() {
        return new NgvFormat(mcs, dcm, midamblePeriod, Decibels.toRatio(ldpcGainDb));
    }

    @Override
    public Access create(AccessEnvironment environment) {
        RadioSettings radio = environment.sections().get(RadioSettings.class);
        Mac.Environment shared = Mac.Environment.of(environment);
        Function<Vehicle, IntSupplier> rule = repetitionRule(shared);
        FrameFormat single = format();
        return new Edca(
                shared,
                radio,
                vehicle -> new Formats(
                        single, LegacyFormat.of(radio, vehicle.type().radio()), rule.apply(vehicle)));
    }

    @Override
    public boolean combinesAntennas() {
        return true;
    }

    @Override
    public Hearing hearing(Sections sections) {
        return sections.get(RadioSettings.class).hearing();
    }

    @Override
    public Waveform waveform(Sections sections, VehicleType.Radio own) {
        FrameFormat format =
                mostRepetitions() == 0 ? format() : LegacyFormat.of(sections.get(RadioSettings.class), own);
        return LoneBroadcast.of(format, 1 + mostRepetitions(), sections);
    }

    private Function<Vehicle, IntSupplier> repetitionRule(Mac.Environment shared) {
        if (!adaptive) {
            return vehicle -> this::mostRepetitions;
        }
        var load = new NetLoad(shared.scheduler());
        shared.medium().addListener(load);
        return vehicle -> {
            DoubleSupplier busyRatio = load.follow(vehicle);
            return () -> repetitionsAt(busyRatio.getAsDouble());
        };
    }

    /** None for a ratio that is not yet known. */
    private int repetitionsAt(double busyRatio) {
        return Math.min(mostRepetitions(), (int)
                BUSY_RATIO_LIMITS.stream().filter(limit -> busyRatio <= limit).count());
    }
}
