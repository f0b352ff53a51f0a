package roadwave.sumo.internal.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What a vehicle needs as it enters, but only its other samples tell: its size, and which way it faces as it stands. */
final class Entrances {
    private final Map<String, Size> sizes = new HashMap<>();
    /** By id, and by the time at which each standstill without a heading begins. */
    private final Map<String, NavigableMap<Long, Double>> standingDeg = new HashMap<>();

    private final Map<String, Long> waitingSinceNs = new HashMap<>();
    private final Map<String, Leg> lastTelling = new HashMap<>();

    /** Takes each vehicle's legs in order. */
    void add(Leg leg, boolean enters) {
        if (!leg.from.size().equals(Size.UNKNOWN)) {
            sizes.merge(leg.id, leg.from.size(), Size::orElse);
        }
        if (enters) {
            waitingSinceNs.remove(leg.id);
        }
        if (isAimless(leg)) {
            Leg before = lastTelling.remove(leg.id);
            if (enters) {
                waitingSinceNs.put(leg.id, leg.startNs);
            } else if (before != null) {
                stand(before, leg.startNs);
            }
            return;
        }
        Long sinceNs = waitingSinceNs.remove(leg.id);
        if (sinceNs != null) {
            stand(leg, sinceNs);
        }
        if (leg.next() != null && Double.isNaN(leg.to().headingDeg())) {
            lastTelling.put(leg.id, leg);
        } else {
            lastTelling.remove(leg.id);
        }
    }

    Size size(Leg leg) {
        return leg.from.size().orElse(sizes.getOrDefault(leg.id, Size.UNKNOWN));
    }

    /** That of the move before, or else of the first; NaN if the leg has its own, or the vehicle never moves. */
    double headingDeg(Leg leg) {
        NavigableMap<Long, Double> stops = standingDeg.get(leg.id);
        Map.Entry<Long, Double> stop = stops == null || !isAimless(leg) ? null : stops.floorEntry(leg.startNs);
        return stop == null ? Double.NaN : stop.getValue();
    }

    private void stand(Leg telling, long sinceNs) {
        double givenDeg = Double.isNaN(telling.to().headingDeg())
                ? telling.from.headingDeg()
                : telling.to().headingDeg();
        standingDeg
                .computeIfAbsent(telling.id, unused -> new TreeMap<>())
                .put(sinceNs, Double.isNaN(givenDeg) ? telling.from.bearingDeg(telling.to()) : givenDeg);
    }

    private static boolean isAimless(Leg leg) {
        return Double.isNaN(leg.from.headingDeg())
                && Double.isNaN(leg.to().headingDeg())
                && !Course.showsDirection(leg);
    }
}
