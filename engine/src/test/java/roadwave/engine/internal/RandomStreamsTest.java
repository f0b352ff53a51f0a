package roadwave.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
    @Test
    void aStreamDependsOnSeedPurposeAndOwner() {
        long first = new RandomStreams(1).stream("backoff", "a").nextLong();

        assertThat(new RandomStreams(1).stream("backoff", "a").nextLong()).isEqualTo(first);
        assertThat(new RandomStreams(2).stream("backoff", "a").nextLong()).isNotEqualTo(first);
        assertThat(new RandomStreams(1).stream("phase", "a").nextLong()).isNotEqualTo(first);
        assertThat(new RandomStreams(1).stream("backoff", "b").nextLong()).isNotEqualTo(first);
    }

    @Test
    void matchesTheJdkSplitMix() {
        var ours = new RandomStream(42);
        var jdk = new SplittableRandom(42);

        assertThat(ours.longs(20).toArray()).isEqualTo(jdk.longs(20).toArray());
    }

    @Test
    void firstDrawsOfNeighbouringKeysAreIndependentNormals() {
        int count = 200_000;
        var stream = new RandomStream(0);
        double squares = 0;
        double products = 0;
        double previous = 0;
        for (int key = 0; key < count; key++) {
            stream.restart(key);
            double z = stream.nextGaussian();
            squares += z * z;
            products += z * previous;
            previous = z;
        }

        // Four standard errors: z² has variance 2, and a product of independent normals has 1.
        assertThat(squares / count).isCloseTo(1, within(4 * Math.sqrt(2.0 / count)));
        assertThat(products / count).isCloseTo(0, within(4 / Math.sqrt(count)));
    }
}
