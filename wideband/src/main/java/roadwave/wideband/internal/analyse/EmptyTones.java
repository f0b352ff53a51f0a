package roadwave.wideband.internal.analyse;

import org.apache.commons.math3.complex.Complex;
import roadwave.wideband.internal.file.Recording;

/** Tones that were not sent, as the middle one often is not. A hole would spread a floor over all delays. */
public final class EmptyTones {
    private EmptyTones() {}

    /** Of one snapshot. One that has nothing at all has no holes. */
    public static int count(float[] snapshot) {
        int empty = 0;
        for (int tone = 0; tone < snapshot.length / 2; tone++) {
            empty += Recording.power(snapshot, tone) == 0 ? 1 : 0;
        }
        return 2 * empty == snapshot.length ? 0 : empty;
    }

    /** Fills each hole between two sent tones with a line between them, turned by the snapshot's mean delay. */
    static void fill(double[] snapshot) {
        int lastSent = -1;
        for (int tone = 0; tone < snapshot.length / 2; tone++) {
            if (snapshot[2 * tone] == 0 && snapshot[2 * tone + 1] == 0) {
                continue;
            }
            if (lastSent >= 0 && tone > lastSent + 1) {
                bridge(snapshot, lastSent, tone);
            }
            lastSent = tone;
        }
    }

    private static void bridge(double[] snapshot, int below, int above) {
        Complex step = Complex.ZERO;
        for (int tone = 1; tone < snapshot.length / 2; tone++) {
            step = step.add(at(snapshot, tone).multiply(at(snapshot, tone - 1).conjugate()));
        }
        Complex turn = Complex.I.multiply(step.getArgument());
        for (int tone = below + 1; tone < above; tone++) {
            double share = (double) (tone - below) / (above - below);
            Complex fromBelow =
                    at(snapshot, below).multiply(turn.multiply(tone - below).exp());
            Complex fromAbove =
                    at(snapshot, above).multiply(turn.multiply(tone - above).exp());
            Complex filled = fromBelow.multiply(1 - share).add(fromAbove.multiply(share));
            snapshot[2 * tone] = filled.getReal();
            snapshot[2 * tone + 1] = filled.getImaginary();
        }
    }

    private static Complex at(double[] snapshot, int tone) {
        return new Complex(snapshot[2 * tone], snapshot[2 * tone + 1]);
    }
}
