package roadwave.sidelink.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.engine.internal.Time;
import roadwave.input.SettingException;

/**
 * The resources of a slot.
 *
 * @param numerology µ: the subcarriers are 15 kHz·2^µ apart, and a slot lasts 1 ms/2^µ
 * @param blocks resource blocks in the whole channel, of which the subchannels take the lowest
 */
public record Grid(int numerology, int blocks, int subchannelSize, int subchannels) {
    static final int SUBCARRIERS_PER_BLOCK = 12;

    private static final double LEAST_SPACING_HZ = 15e3;
    private static final int SYMBOLS_PER_SLOT = 14;

    /** {@code blocks} are those in 10 and in 20 MHz. */
    static Grid of(SidelinkSettings settings, List<Integer> blocks, List<Integer> subchannelSizes) {
        int bandwidth = indexOf(settings.bandwidthHz(), 10e6, 2);
        if (bandwidth < 0) {
            throw new SettingException("bandwidth", "expected 10 MHz or 20 MHz");
        }
        int all = blocks.get(bandwidth);
        List<Integer> sizes =
                subchannelSizes.stream().filter(size -> size <= all).toList();
        if (!sizes.contains(settings.subchannelSize())) {
            throw new SettingException(
                    "subchannelSize",
                    "expected one of " + sizes.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            + ", for a channel of " + all + " resource blocks");
        }
        int most = all / settings.subchannelSize();
        if (settings.subchannels().orElse(most) > most) {
            throw new SettingException(
                    "subchannels",
                    "expected at most " + most + ", which fill the channel's " + all + " resource blocks");
        }
        return new Grid(
                numerologyOf(settings.subcarrierSpacingHz()),
                all,
                settings.subchannelSize(),
                settings.subchannels().orElse(most));
    }

    static int numerologyOf(double spacingHz) {
        int numerology = indexOf(spacingHz, LEAST_SPACING_HZ, 3);
        if (numerology < 0) {
            throw new SettingException("subcarrierSpacing", "expected 15 kHz or, for nr-v2x, 30 kHz or 60 kHz");
        }
        return numerology;
    }

    public long slotNs() {
        return Time.MILLISECOND_NS >> numerology;
    }

    /** A slot's last symbol is a guard. */
    long onAirNs() {
        return slotNs() * (SYMBOLS_PER_SLOT - 1) / SYMBOLS_PER_SLOT;
    }

    int slotsIn(int milliseconds) {
        return milliseconds << numerology;
    }

    double subchannelHz() {
        return LEAST_SPACING_HZ * (1 << numerology) * SUBCARRIERS_PER_BLOCK * subchannelSize;
    }

    /** Among the first doublings of a frequency; negative if it is none of them. */
    private static int indexOf(double hertz, double leastHz, int count) {
        return IntStream.range(0, count)
                .filter(index -> Math.abs(hertz - leastHz * (1 << index)) < 1)
                .findAny()
                .orElse(-1);
    }
}
