package roadwave.results.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObservationsTest {
    @Test
    void quantilesOfFewValuesAreSamples() {
        var samples = new Observations();
        IntStream.rangeClosed(-49, 50).forEach(value -> samples.add(-value));

        assertThat(IntStream.of(50, 90, 99).mapToDouble(samples::percentile)).containsExactly(-1.0, 39.0, 48.0);
    }

    /** They lie close together far from 0, where bins of a fixed relative width would hold them all in one. */
    @Test
    void quantilesOfVeryManyValuesAreWithinAGroup() {
        var samples = new Observations();
        IntStream.range(0, 200_000).forEach(index -> samples.add(1000 + index * 7919L % 200_000 / 200_000.0));

        assertThat(samples.percentile(90)).isCloseTo(1000.9, within(1.0 / 8192));
    }
}
