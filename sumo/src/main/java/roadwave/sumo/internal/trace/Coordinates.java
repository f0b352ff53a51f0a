package roadwave.sumo.internal.trace;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** What a trace's x and y are. SUMO gives degrees the same names as metres. */
public enum Coordinates {
    AUTO,
    METRES,
    DEGREES;

    private static final double ENOUGH_DRIVEN_M = 5;
    /** A metre is about 1e-5 degrees, so this leaves a factor of 300 to either side. */
    private static final double MOST_DEGREES_PER_M = 3e-3;
    /** In metres, no two vehicles and no drive would fit into this. */
    private static final double WIDEST_DEGREES = 0.5;

    /** Empty for metres. Motion is better evidence than the header, which says geo also where SUMO could not project. */
    Optional<Projection> projection(Probe probe, boolean headerSaysGeo) {
        Envelope extent = probe.extent();
        double drivenM = 0;
        double moved = 0;
        for (Probe.Move move : probe.moves()) {
            if (move.from().speedMps() > 0) {
                drivenM += move.from().speedMps() * move.durationS();
                moved += move.from().distanceM(move.to());
            }
        }
        return !extent.isNull()
                        && (this == DEGREES
                                || (this == AUTO && looksLikeDegrees(extent, drivenM, moved, headerSaysGeo)))
                ? Optional.of(new Projection(extent.centre().x, extent.centre().y))
                : Optional.empty();
    }

    private static boolean looksLikeDegrees(Envelope extent, double drivenM, double moved, boolean headerSaysGeo) {
        if (!Projection.isInRange(extent.getMinX(), extent.getMinY())
                || !Projection.isInRange(extent.getMaxX(), extent.getMaxY())) {
            return false;
        }
        if (drivenM > ENOUGH_DRIVEN_M && moved > 0) {
            return moved / drivenM < MOST_DEGREES_PER_M;
        }
        return headerSaysGeo || (extent.getDiameter() > 0 && extent.getDiameter() < WIDEST_DEGREES);
    }
}
