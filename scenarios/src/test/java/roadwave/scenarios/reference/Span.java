package roadwave.scenarios.reference;

/** A stretch of time, with its start and without its end. */
record Span(double fromS, double toS) {
    static Span from(double fromS) {
        return new Span(fromS, Double.POSITIVE_INFINITY);
    }

    Span within(Span other) {
        return new Span(Math.max(fromS, other.fromS), Math.min(toS, other.toS));
    }

    boolean contains(double timeS) {
        return fromS <= timeS && timeS < toS;
    }

    boolean isEmpty() {
        return toS <= fromS;
    }

    double lengthS() {
        return isEmpty() ? 0 : toS - fromS;
    }
}
