package roadwave.scenarios.internal.safety;

/** An estimate with its bounds. */
record Interval(double value, double low, double high) {}
