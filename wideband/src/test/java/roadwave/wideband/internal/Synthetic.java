package roadwave.wideband.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import roadwave.engine.internal.Keys;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Recording;
import roadwave.wideband.internal.file.Site;

/** A recording in memory, of paths with the given delays and Doppler shifts at every anchor. It shares nothing with the sounder. */
record Synthetic(Layout layout, Site site, Response response) implements Recording {
    static final Layout SOUNDER = new Layout(1, 150, 449, 3.75e9, 78_125, 0.005);
    static final Site NOWHERE = new Site(List.of(), Optional.empty(), List.of(), List.of());

    interface Response {
        Complex at(int anchor, double timeS, double toneHz);
    }

    static Complex turns(double turns) {
        return new Complex(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
    }

    /** Unit power, and the same for the same arguments. */
    static Complex noise(int anchor, double timeS, double toneHz) {
        var random = new SplittableRandom(
                Keys.combine(Keys.combine(anchor, Double.doubleToLongBits(timeS)), Double.doubleToLongBits(toneHz)));
        return turns(random.nextDouble()).multiply(Math.sqrt(-Math.log1p(-random.nextDouble())));
    }

    @Override
    public void read(int anchor, int firstSnapshot, int count, float[] samples) {
        for (int place = 0; place < count * layout.tones(); place++) {
            Complex value = response.at(
                    anchor,
                    (firstSnapshot + place / layout.tones()) * layout.snapshotS(),
                    layout.toneHz(place % layout.tones()));
            samples[2 * place] = (float) value.getReal();
            samples[2 * place + 1] = (float) value.getImaginary();
        }
    }

    @Override
    public void close() {}
}
