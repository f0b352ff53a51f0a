package roadwave.facilities.internal;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import java.util.Optional;
import java.util.OptionalDouble;
import roadwave.facilities.GeoBroadcast;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.Unit;
import roadwave.mobility.VehicleState;

/** An application's {@code geoBroadcast}: the area of its DENMs, and how they are forwarded in it. */
public record GeoSettings(
        @Setting(orElse = "contention", doc = "Whether all in the area repeat a DENM, or the farthest from its sender.")
        GeoBroadcast.Forwarding forwarding,

        @Setting(orElse = "10", range = POSITIVE, doc = "The most hops, the originator's included; up to 255.")
        int hopLimit,

        @Setting(
                unit = SECOND,
                orElse = "60 s",
                range = POSITIVE,
                doc = "An older copy is dropped, as is one past the warning's validity.")
        double lifetimeS,

        @Setting(orElse = "circle", doc = "Of the area. The application's radius is half its length.")
        Shape shape,

        @Setting(unit = METRE, orElse = "50 m", range = POSITIVE, doc = "Half the width of a rectangle or an ellipse.")
        double halfWidthM,

        @Setting(
                unit = Unit.DEGREE,
                doc = "Of the area's length, where 90 deg is along x; by default the originator's heading.")
        OptionalDouble azimuthDeg,

        @Setting(
                unit = METRE,
                orElse = "0 m",
                doc = "From the originator to the area's centre along the azimuth; negative is behind.")
        double offsetM) {

    public static final int MOST_HOPS = 255;

    /** The shapes of ETSI EN 302 931. */
    public enum Shape {
        CIRCLE,
        RECTANGLE,
        ELLIPSE
    }

    public GeoSettings {
        if (hopLimit > MOST_HOPS) {
            throw new SettingException("hopLimit", "expected at most " + MOST_HOPS);
        }
    }

    /** What the header adds to a DENM's size. */
    public static int extraBytes(Optional<GeoSettings> geo) {
        return geo.isPresent() ? GeoPacket.EXTRA_HEADER_BYTES : 0;
    }

    public GeoBroadcast around(VehicleState origin, double radiusM) {
        double towardsDeg = azimuthDeg.orElse(origin.headingDeg());
        double xM = origin.xM() + offsetM * StrictMath.sin(Math.toRadians(towardsDeg));
        double yM = origin.yM() + offsetM * StrictMath.cos(Math.toRadians(towardsDeg));
        GeoBroadcast area = switch (shape) {
            case CIRCLE -> GeoBroadcast.circle(xM, yM, radiusM);
            case RECTANGLE -> GeoBroadcast.rectangle(xM, yM, radiusM, halfWidthM, towardsDeg);
            case ELLIPSE -> GeoBroadcast.ellipse(xM, yM, radiusM, halfWidthM, towardsDeg);
        };
        return area.withForwarding(forwarding).withHopLimit(hopLimit).withLifetimeS(lifetimeS);
    }
}
