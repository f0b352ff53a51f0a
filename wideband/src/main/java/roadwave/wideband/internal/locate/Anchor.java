package roadwave.wideband.internal.locate;

import roadwave.wideband.internal.file.Point;

/** An anchor, and the direct path that it would have to a vehicle in a particle's state. */
record Anchor(Point place, Bartlett spectrum, double wavelengthM) {
    double explained(double[] state) {
        double rangeM = rangeM(state);
        return spectrum.at(rangeM, closingMps(state, rangeM) / wavelengthM);
    }

    double rangeM(double[] state) {
        return Math.max(1e-3, place.distanceM(Particles.placeOf(state)));
    }

    double shiftHz(double[] state) {
        return closingMps(state, rangeM(state)) / wavelengthM;
    }

    Bend.Path directPath(double[] state, Sweeps sweeps) {
        double rangeM = rangeM(state);
        double closingMps = closingMps(state, rangeM);
        double speedMps = Particles.speedMps(state);
        double passingHzPerS = (closingMps * closingMps - speedMps * speedMps) / rangeM / wavelengthM;
        return new Bend.Path(
                (place.xM() - state[Particles.X]) / rangeM,
                (place.yM() - state[Particles.Y]) / rangeM,
                passingHzPerS / sweeps.stepHzPerS(),
                spectrum.bySweep(rangeM, shiftHz(state)));
    }

    private double closingMps(double[] state, double rangeM) {
        return (state[Particles.VELOCITY_X] * (place.xM() - state[Particles.X])
                        + state[Particles.VELOCITY_Y] * (place.yM() - state[Particles.Y]))
                / rangeM;
    }
}
