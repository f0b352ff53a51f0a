package roadwave.mobility.internal;

import java.util.HashMap;
import java.util.Map;
import roadwave.input.internal.Distribution;

/**
 * What one vehicle or platoon has drawn for the keys that are distributions. Its quantile depends on the seed, the key
 * and its id alone, and so is the same at every point of a sweep.
 */
public final class Draws {
    private final DrivingContext context;
    private final String ownerId;
    private final Map<String, Double> byKey = new HashMap<>();

    public Draws(DrivingContext context, String ownerId) {
        this.context = context;
        this.ownerId = ownerId;
    }

    /** Draws and reports it when first asked. */
    public double value(String key, Distribution distribution) {
        if (distribution instanceof Distribution.Fixed fixed) {
            return fixed.value();
        }
        return byKey.computeIfAbsent(key, unused -> {
            double value = distribution.at(context.streams().normal(key, ownerId));
            context.listener().drew(ownerId, key, value);
            return value;
        });
    }
}
