package roadwave.wideband.internal;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.input.internal.Binder;
import roadwave.wideband.internal.sound.SoundSettings;

/** The paper's hall. */
final class Halls {
    static final String ANCHORS = IntStream.range(0, 12)
            .mapToObj(anchor -> "{x: " + (5 + anchor % 6 * 4) + " m, y: " + anchor / 6 * 12 + " m}")
            .collect(Collectors.joining(", ", "anchors: [", "]\n"));

    /** Every eighth tone. */
    static final String FEW_TONES = "sounder={tones: 57, toneSpacing: 625 kHz, snr: 17 dB}";

    private Halls() {}

    /** From (7, 6) along x for 15 s. */
    static SoundSettings settings(String... changes) {
        return Binder.parse(
                ANCHORS + "vehicle: {waypoints: [{x: 7 m, y: 6 m}, {x: 19 m, y: 6 m}]}", SoundSettings.class, changes);
    }
}
