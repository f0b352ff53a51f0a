package roadwave.engine.internal;

/**
 * Hands out random streams by purpose and owner. A stream depends on those two and the seed alone, so no vehicle's
 * draws shift when another is added, reordered or recorded.
 */
public record RandomStreams(long seed) {
    public RandomStream stream(String purpose, String ownerId) {
        return new RandomStream(Keys.combine(key(purpose), Keys.of(ownerId)));
    }

    /** The root of a purpose's keys, for models that {@link RandomStream#restart} one stream per link or frame. */
    public long key(String purpose) {
        return Keys.combine(seed, Keys.of(purpose));
    }
}
