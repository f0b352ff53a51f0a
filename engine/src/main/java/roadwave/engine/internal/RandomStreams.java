package roadwave.engine.internal;

import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Hands out random streams by purpose and owner. A stream depends on those two and the seed alone, so no vehicle's
 * draws shift when another is added, reordered or recorded.
 */
public final class RandomStreams {
    private final long seed;
    private final @Nullable Reseeding reseeding;
    private final LongSupplier nowNs;

    public RandomStreams(long seed) {
        this(seed, null, () -> 0);
    }

    public RandomStreams(long seed, @Nullable Reseeding reseeding, LongSupplier nowNs) {
        this.seed = seed;
        this.reseeding = reseeding;
        this.nowNs = nowNs;
    }

    public long seed() {
        return seed;
    }

    public RandomGenerator stream(String purpose, String ownerId) {
        long key = Keys.combine(key(purpose), Keys.of(ownerId));
        return reseeding == null ? new RandomStream(key) : new CellStream(key, reseeding);
    }

    /** A standard normal for a quantity that is drawn once in a run, such as a vehicle's braking limit. */
    public double normal(String purpose, String ownerId) {
        long key = Keys.combine(key(purpose), Keys.of(ownerId));
        double normal = new RandomStream(key).nextGaussian();
        return reseeding == null ? normal : reseeding.move(normal, key);
    }

    /** The root of a purpose's keys, for models that {@link RandomStream#restart} one stream per link or frame. */
    public long key(String purpose) {
        return Keys.combine(seed, Keys.of(purpose));
    }

    /** To be added to the key of a draw that belongs to this time. It is 0 unless the run is reseeded. */
    public long saltAt(long timeNs) {
        return reseeding == null ? 0 : reseeding.saltOf(timeNs / reseeding.cellNs());
    }

    /** Starts afresh in each cell, so that how much was drawn in one shifts nothing in the next. */
    private final class CellStream implements RandomGenerator {
        private final long key;
        private final Reseeding cells;
        private final RandomStream stream = new RandomStream(0);
        private long cell = -1;

        CellStream(long key, Reseeding cells) {
            this.key = key;
            this.cells = cells;
        }

        @Override
        public long nextLong() {
            return current().nextLong();
        }

        @Override
        public double nextGaussian() {
            return current().nextGaussian();
        }

        private RandomStream current() {
            long now = nowNs.getAsLong() / cells.cellNs();
            if (now != cell) {
                cell = now;
                stream.restart(Keys.combine(key, cells.saltOf(cell)));
            }
            return stream;
        }
    }
}
