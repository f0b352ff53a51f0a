package roadwave.results.internal.radio;

/** The part of a run that metrics cover: from the end of the warm-up to the end of the run. */
public record Window(long fromNs, long toNs) {}
