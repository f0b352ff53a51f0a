package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Time;
import roadwave.scenarios.internal.settings.ReseedSettings;

/** Stand-ins for a run that take microseconds, and draw as a run does. */
final class Toys {
    static final long STEP_NS = 100 * Time.MILLISECOND_NS;

    static final Workers IN_TURN = new Workers() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> part) {
            return IntStream.range(0, count).mapToObj(part).toList();
        }
    };

    private Toys() {}

    /** The highest age on a link whose CAMs come in the middle of each step, and are each lost by chance. */
    static Trials lossyLink(int steps, double loss) {
        return trial -> {
            long[] nowNs = {0};
            RandomGenerator random = streams(trial, nowNs).stream("loss", "");
            long endNs = Math.min(trial.untilNs(), steps * STEP_NS);
            long heardNs = STEP_NS / 2;
            long mostNs = 0;
            for (nowNs[0] = heardNs + STEP_NS; nowNs[0] < endNs; nowNs[0] += STEP_NS) {
                mostNs = Math.max(mostNs, nowNs[0] - heardNs);
                heardNs = random.nextDouble() < loss ? heardNs : nowNs[0];
            }
            double ageS = Time.toSeconds(Math.max(mostNs, endNs - heardNs));
            return new Reading(ageS, ageS);
        };
    }

    /** A standard normal, half of whose variance is drawn once, and the other half over ten steps. */
    static Trials normalSum() {
        return trial -> {
            long[] nowNs = {0};
            RandomStreams streams = streams(trial, nowNs);
            RandomGenerator random = streams.stream("noise", "");
            double sum = streams.normal("limit", "") * Math.sqrt(0.5);
            for (; nowNs[0] < 10 * STEP_NS; nowNs[0] += STEP_NS) {
                sum += random.nextGaussian() * Math.sqrt(0.05);
            }
            return new Reading(sum, sum);
        };
    }

    private static RandomStreams streams(Trial trial, long[] nowNs) {
        return new RandomStreams(
                trial.seed(), trial.reseed().map(ReseedSettings::reseeding).orElse(null), () -> nowNs[0]);
    }
}
