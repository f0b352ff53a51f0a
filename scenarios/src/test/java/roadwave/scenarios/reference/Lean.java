package roadwave.scenarios.reference;

/** The way in which a calculation settles whatever the logs and the docs leave in doubt. */
enum Lean {
    LOW,
    HIGH;

    Lean opposite() {
        return this == LOW ? HIGH : LOW;
    }

    /** Moves a size that is known to within {@code doubt} this way, but not below zero. */
    double of(double size, double doubt) {
        return Math.max(0, this == LOW ? size - doubt : size + doubt);
    }
}
