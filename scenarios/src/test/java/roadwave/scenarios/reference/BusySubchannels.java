package roadwave.scenarios.reference;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import roadwave.scenarios.reference.Logs.Sending;
import roadwave.scenarios.reference.Logs.Signal;

/** The sidelink's busy ratio: the share of subchannels and slots with over −94 dBm, or in which the radio sends. */
final class BusySubchannels {
    private static final double BUSY_MW = Math.pow(10, -9.4);

    /** For each kHz of spacing: kT at 290 K over ten blocks of twelve subcarriers, with a noise figure of 6 dB. */
    private static final double NOISE_MW_PER_KHZ = 1.380649e-20 * 290 * 120e3 * Math.pow(10, 0.6);

    /** Powers have four decimals. */
    private static final double ROUNDING_DB = 5e-5;

    /** The most that TS 36.101 lets QPSK leak: its error vector less 3 dB, an image and the carrier at −25 dB each. */
    private static final double MOST_LEAKAGE = 0.175 * 0.175 * Math.pow(10, -0.3) + 2 * Math.pow(10, -2.5);

    private BusySubchannels() {}

    static Map<String, Bounds> metrics(Logs logs) {
        RandomTechnology technology = logs.scenario.technology;
        double slotS = 0.015 / technology.spacingKhz;
        Bounds share = Bounds.of(lean -> logs.radios().stream()
                        .mapToDouble(radio -> countBusy(logs, radio, lean))
                        .sum()
                * slotS
                / technology.subchannels
                / logs.radioTimeS());
        return Map.of("cbr", share, "cbr_etsi", share);
    }

    /** A slot counts whole once its frames have ended, for a radio that has been there since they started. */
    private static double countBusy(Logs logs, Track radio, Lean lean) {
        Map<Span, Double> bySlot = new HashMap<>();
        logs.signals(radio.id).stream()
                .collect(groupingBy(signal -> signal.sending().onAir()))
                .forEach((slot, signals) -> bySlot.put(slot, countBusy(logs.scenario.technology, signals, lean)));
        logs.transmissions(radio.id).forEach(own -> bySlot.put(own.onAir(), own.subchannels()));
        Span counted = radio.life().within(logs.scenario.measured);
        bySlot.keySet().removeIf(slot -> !counted.contains(slot.toS()));
        return bySlot.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double countBusy(RandomTechnology technology, List<Signal> signals, Lean lean) {
        double leakage = technology.leaks && lean == Lean.HIGH ? MOST_LEAKAGE : 0;
        double doubtDb = lean == Lean.HIGH ? ROUNDING_DB : -ROUNDING_DB;
        return IntStream.range(0, technology.subchannels)
                .mapToDouble(subchannel -> signals.stream()
                        .mapToDouble(signal -> Math.pow(10, (signal.powerDbm() + doubtDb) / 10)
                                / signal.sending().subchannels()
                                * (covers(signal.sending(), subchannel) ? 1 : leakage))
                        .sum())
                .filter(signalMw -> signalMw + NOISE_MW_PER_KHZ * technology.spacingKhz > BUSY_MW)
                .count();
    }

    private static boolean covers(Sending sending, int subchannel) {
        return subchannel >= sending.firstSubchannel()
                && subchannel < sending.firstSubchannel() + sending.subchannels();
    }
}
