package roadwave.facilities;

import java.util.Objects;
import roadwave.facilities.internal.GeoSettings;

/**
 * Where a message is to go, and how it is forwarded there. Immutable. It starts with the defaults of ETSI EN 302 636-4-1:
 * contention-based forwarding, 10 hops and a lifetime of 60 s.
 *
 * <p>An azimuth is measured like a heading, clockwise from north, so 90 lies along x.
 */
public final class GeoBroadcast {

    private final Area area;
    private final Forwarding forwarding;
    private final int hopLimit;
    private final double lifetimeS;

    /** What a station in the area does with a packet that is new to it. */
    public enum Forwarding {
        /** It repeats the packet at once. */
        SIMPLE,
        /** It waits, the longer the nearer it is to the last sender, and keeps quiet if it hears the packet again. */
        CONTENTION
    }

    private record Area(
            boolean hasCorners,
            double xM,
            double yM,
            double halfLengthM,
            double halfWidthM,
            double sine,
            double cosine) {}

    private GeoBroadcast(Area area, Forwarding forwarding, int hopLimit, double lifetimeS) {
        if (hopLimit < 1 || hopLimit > GeoSettings.MOST_HOPS) {
            throw new IllegalArgumentException("a hop limit is 1 to " + GeoSettings.MOST_HOPS + ", not " + hopLimit);
        }
        if (!(lifetimeS > 0)) {
            throw new IllegalArgumentException("a lifetime must be above 0 s, not " + lifetimeS);
        }
        this.area = area;
        this.forwarding = Objects.requireNonNull(forwarding, "forwarding");
        this.hopLimit = hopLimit;
        this.lifetimeS = lifetimeS;
    }

    public static GeoBroadcast circle(double xM, double yM, double radiusM) {
        return around(false, xM, yM, radiusM, radiusM, 0);
    }

    /** Around its centre, with its length along the azimuth. */
    public static GeoBroadcast rectangle(
            double xM, double yM, double halfLengthM, double halfWidthM, double azimuthDeg) {
        return around(true, xM, yM, halfLengthM, halfWidthM, azimuthDeg);
    }

    /** Around its centre, with its length along the azimuth. */
    public static GeoBroadcast ellipse(double xM, double yM, double halfLengthM, double halfWidthM, double azimuthDeg) {
        return around(false, xM, yM, halfLengthM, halfWidthM, azimuthDeg);
    }

    public GeoBroadcast withForwarding(Forwarding other) {
        return new GeoBroadcast(area, other, hopLimit, lifetimeS);
    }

    /** From 1 to 255. The source's own transmission is the first hop. */
    public GeoBroadcast withHopLimit(int hops) {
        return new GeoBroadcast(area, forwarding, hops, lifetimeS);
    }

    public GeoBroadcast withLifetimeS(double seconds) {
        return new GeoBroadcast(area, forwarding, hopLimit, seconds);
    }

    public Forwarding forwarding() {
        return forwarding;
    }

    public int hopLimit() {
        return hopLimit;
    }

    public double lifetimeS() {
        return lifetimeS;
    }

    /** Whether a point is in the area or on its border. */
    public boolean covers(double xM, double yM) {
        double eastM = xM - area.xM();
        double northM = yM - area.yM();
        double along = (eastM * area.sine() + northM * area.cosine()) / area.halfLengthM();
        double across = (eastM * area.cosine() - northM * area.sine()) / area.halfWidthM();
        // Turning the axes rounds, which must not decide about a point on the border.
        double border = 1 + 1e-9;
        return (area.hasCorners() ? Math.max(along * along, across * across) : along * along + across * across)
                <= border;
    }

    private static GeoBroadcast around(
            boolean hasCorners, double xM, double yM, double halfLengthM, double halfWidthM, double azimuthDeg) {
        if (!Double.isFinite(xM + yM + azimuthDeg)) {
            throw new IllegalArgumentException(
                    "an area's centre and azimuth must be finite, not (" + xM + ", " + yM + ") and " + azimuthDeg);
        }
        double leastM = Math.min(halfLengthM, halfWidthM);
        if (!(leastM > 0)) {
            throw new IllegalArgumentException("an area must extend more than 0 m from its centre, not " + leastM);
        }
        double azimuthRad = Math.toRadians(azimuthDeg);
        return new GeoBroadcast(
                new Area(
                        hasCorners,
                        xM,
                        yM,
                        halfLengthM,
                        halfWidthM,
                        StrictMath.sin(azimuthRad),
                        StrictMath.cos(azimuthRad)),
                Forwarding.CONTENTION,
                10,
                60);
    }
}
