package roadwave.results.internal.replay;

import java.io.DataOutputStream;
import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Vehicle;

/** Records where every vehicle is. */
final class PlaceTrack {
    private static final int UNITS_PER_M = 50;

    private final Tape tape;
    private final Fleet fleet;
    private final Envelope visited = new Envelope();
    /** The first place, since a browser draws in single precision and a map's coordinates are large. */
    private final Coordinate origin = new Coordinate();

    PlaceTrack(Tape tape, Fleet fleet) {
        this.tape = tape;
        this.fleet = fleet;
    }

    void step(long timeNs) {
        tape.append(Tape.Kind.STEP, timeNs, fleet.vehicles().size(), data -> {
            for (Vehicle vehicle : fleet.vehicles()) {
                write(data, vehicle, timeNs);
            }
        });
    }

    Envelope visited() {
        return visited.copy();
    }

    Coordinate origin() {
        return origin;
    }

    private void write(DataOutputStream data, Vehicle vehicle, long timeNs) throws IOException {
        double headingDeg = vehicle.headingDeg(timeNs);
        double behindM = vehicle.equipment().isVehicle() ? vehicle.type().lengthM() / 2 : 0;
        double xM = vehicle.xM(timeNs) - behindM * Headings.unitX(headingDeg);
        double yM = vehicle.yM(timeNs) - behindM * Headings.unitY(headingDeg);
        if (visited.isNull()) {
            origin.setCoordinate(new Coordinate(Math.rint(xM), Math.rint(yM)));
        }
        visited.expandToInclude(xM, yM);
        data.writeShort(tape.number(vehicle));
        data.writeInt((int) Math.round(UNITS_PER_M * (xM - origin.x)));
        data.writeInt((int) Math.round(UNITS_PER_M * (yM - origin.y)));
        data.writeShort((int) Math.round(headingDeg % 360));
    }
}
