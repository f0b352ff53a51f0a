package roadwave.wideband.internal.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Point;

/**
 * The direct path and the fixed scatterers of one anchor. Doppler follows from the vehicle's motion among them.
 *
 * <pre>H(f) = √(G/(1 + K))·(√K·E(τ_0) + Σ e^(jφ_n)·E(τ_n)/√N),   E(τ) = exp(−j2π(f_c + f)τ)</pre>
 */
final class Paths {
    /** The direct path comes first, as a scatterer that sits at the anchor. */
    private final List<Scatterer> scatterers = new ArrayList<>();

    private final Layout layout;

    /** {@code delayS} is that from the anchor, with any extra. */
    private record Scatterer(Point place, double delayS, double phaseRad) {}

    Paths(Point anchor, SoundSettings settings, RandomGenerator random) {
        layout = settings.layout();
        Point corner = settings.room().farCorner();
        scatterers.add(new Scatterer(anchor, 0, random.nextDouble(2 * Math.PI)));
        for (int index = 0; index < settings.channel().scatterers(); index++) {
            var place = new Point(
                    random.nextDouble(corner.xM()), random.nextDouble(corner.yM()), random.nextDouble(corner.zM()));
            double extraS = -settings.channel().extraDelayS() * StrictMath.log1p(-random.nextDouble());
            scatterers.add(new Scatterer(
                    place, anchor.distanceM(place) / Layout.LIGHT_MPS + extraS, random.nextDouble(2 * Math.PI)));
        }
    }

    /** Writes each tone's real and imaginary part. */
    void respond(Point vehicle, double gain, double k, double[] response) {
        Arrays.fill(response, 0);
        double scattered = Math.sqrt(gain / (1 + k) / (scatterers.size() - 1));
        for (int path = 0; path < scatterers.size(); path++) {
            Scatterer scatterer = scatterers.get(path);
            double delayS = scatterer.delayS() + scatterer.place().distanceM(vehicle) / Layout.LIGHT_MPS;
            double lowestTurns = (layout.carrierHz() + layout.toneHz(0)) * delayS;
            add(
                    path == 0 ? Math.sqrt(gain * k / (1 + k)) : scattered,
                    scatterer.phaseRad() - 2 * Math.PI * (lowestTurns - Math.floor(lowestTurns)),
                    -2 * Math.PI * layout.toneSpacingHz() * delayS,
                    response);
        }
    }

    /** A sinusoid obeys x[n + 1] = 2·cos(step)·x[n] − x[n − 1], which takes half the work of turning a phasor. */
    private static void add(double amplitude, double phaseRad, double stepRad, double[] response) {
        double twiceCosine = 2 * FastMath.cos(stepRad);
        double realBefore = amplitude * FastMath.cos(phaseRad - stepRad);
        double imaginaryBefore = amplitude * FastMath.sin(phaseRad - stepRad);
        double real = amplitude * FastMath.cos(phaseRad);
        double imaginary = amplitude * FastMath.sin(phaseRad);
        for (int place = 0; place < response.length - 1; place += 2) {
            response[place] += real;
            response[place + 1] += imaginary;
            double nextReal = twiceCosine * real - realBefore;
            double nextImaginary = twiceCosine * imaginary - imaginaryBefore;
            realBefore = real;
            imaginaryBefore = imaginary;
            real = nextReal;
            imaginary = nextImaginary;
        }
    }
}
