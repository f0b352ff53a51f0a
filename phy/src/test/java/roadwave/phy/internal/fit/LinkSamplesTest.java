package roadwave.phy.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinkSamplesTest {
    @Test
    void aThinnedFileStillGivesItsDecorrelationDistance() {
        var random = new Random(1);
        var samples = new LinkSamples(10_000);
        double rho = Math.exp(-3.0 / 50);
        double[] scores = {0, 0};
        for (int step = 0; step < 30_000; step++) {
            for (int pair = 0; pair < 2; pair++) {
                scores[pair] = rho * scores[pair] + Math.sqrt(1 - rho * rho) * random.nextGaussian();
                samples.add(new Sample(pair, false, 10, 3.0 * step, 60 + 4 * scores[pair], false));
            }
        }
        List<List<Sample>> links = samples.links();

        assertThat(links).hasSize(2).allSatisfy(link -> assertThat(link).hasSizeBetween(2500, 5000));
        // 180 km hold 3600 decorrelation distances, so the standard error is about √(2/3600), or 2.4 %.
        assertThat(new DecorrelationFit(links, false, new SlopeFit(10, 60, 0, 4))
                        .distanceM()
                        .orElseThrow())
                .isCloseTo(50, withinPercentage(4 * 2.4));
    }
}
