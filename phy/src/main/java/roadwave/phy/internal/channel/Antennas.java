package roadwave.phy.internal.channel;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import roadwave.input.internal.Polyline;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.geometry.Body;

/** Antenna gain by azimuth for each vehicle type that has a pattern, linear in dB between the points of its table. */
public final class Antennas {
    public static final Antennas ISOTROPIC = new Antennas(Map.of());

    private static final double TURN_DEG = 360;

    private final Map<String, Polyline> patternsByType = new HashMap<>();

    /** Takes, by type name, gains in dB by azimuth in degrees: clockwise from ahead, from 0 to below 360. */
    public Antennas(Map<String, SortedMap<Double, Double>> gainsDbByType) {
        gainsDbByType.forEach((typeName, gainsDb) -> {
            var wrapped = new TreeMap<Double, Double>();
            gainsDb.forEach((azimuthDeg, gainDb) -> {
                wrapped.put(azimuthDeg - TURN_DEG, gainDb);
                wrapped.put(azimuthDeg, gainDb);
                wrapped.put(azimuthDeg + TURN_DEG, gainDb);
            });
            patternsByType.put(typeName, new Polyline(wrapped));
        });
    }

    /** The most that any one antenna gains; at least that of an isotropic one. */
    public double highestGainDb() {
        return patternsByType.values().stream().mapToDouble(Polyline::highest).reduce(0, Math::max);
    }

    void apply(Links links) {
        if (patternsByType.isEmpty()) {
            return;
        }
        Body sender = links.sender();
        for (int link = 0; link < links.count; link++) {
            Body receiver = links.receiver(link);
            double bearingDeg = Math.toDegrees(StrictMath.atan2(
                    receiver.antennaXM(links.timeS) - sender.antennaXM(links.timeS),
                    receiver.antennaYM(links.timeS) - sender.antennaYM(links.timeS)));
            double gainDb = gainDb(sender.vehicle(), bearingDeg, links.timeNs)
                    + gainDb(receiver.vehicle(), bearingDeg + TURN_DEG / 2, links.timeNs);
            links.unshadowedMw[link] *= FastMath.exp(gainDb * Decibels.LN_PER_DB);
        }
    }

    private double gainDb(Vehicle vehicle, double bearingDeg, long timeNs) {
        return gainDb(vehicle.typeName(), bearingDeg - vehicle.headingDeg(timeNs));
    }

    /** The azimuth is clockwise from ahead. */
    public double gainDb(String typeName, double azimuthDeg) {
        Polyline pattern = patternsByType.get(typeName);
        return pattern == null ? 0 : pattern.at(azimuthDeg - TURN_DEG * Math.floor(azimuthDeg / TURN_DEG));
    }
}
