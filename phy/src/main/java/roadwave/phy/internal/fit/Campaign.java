package roadwave.phy.internal.fit;

import java.util.Map;
import java.util.OptionalDouble;

/** What a file of measurements does not say itself. */
public record Campaign(
        OptionalDouble txPowerDbm,
        OptionalDouble sensitivityDbm,
        OptionalDouble speedMps,
        double referenceDistanceM,
        Map<String, String> columns,
        Map<String, String> units) {}
