package roadwave.facilities.internal.cam;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BYTE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Time;
import roadwave.facilities.CamPolicy;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.access.Packet;

/** The scenario's {@code cam}. */
public record CamSettings(
        @Setting(inline = true, orElse = "periodic", doc = "When CAMs are generated.")
        CamPolicy policy,

        @Setting(unit = BYTE, orElse = "400 B", range = POSITIVE, doc = "Everything above LLC.")
        int sizeBytes,

        @Setting(orElse = "[]", doc = "A distribution from which each CAM's size is drawn, in place of size.")
        List<WeightedSize> sizes,

        @Setting(
                unit = NANOSECOND,
                orElse = "1 ms",
                range = NOT_NEGATIVE,
                doc = "Each CAM falls at random in a window this wide, at most a period, around its instant.")
        long jitterNs,

        @Setting(
                unit = NANOSECOND,
                range = NOT_NEGATIVE,
                doc = "The first CAM's instant, common to all stations; each has a random one by default.")
        OptionalLong phaseNs,

        @Setting(orElse = "fifo", doc = "What a CAM does while the one before still waits for the channel.")
        Queue queue) {
    private static final double SHORTEST_PERIOD_S = 1e-4;
    private static final double LONGEST_PERIOD_S = 1e6;

    /** The disciplines of the queue. */
    public enum Queue {
        FIFO,
        NEWEST
    }

    /** One value of a size distribution. */
    public record WeightedSize(
            @Setting(unit = BYTE, range = POSITIVE, doc = "Everything above LLC.")
            int sizeBytes,

            @Setting(orElse = "1", range = POSITIVE, doc = "How often this size is drawn, relative to the others.")
            double weight) {
        public WeightedSize {
            requireFits(sizeBytes);
        }
    }

    public CamSettings {
        requireFits(sizeBytes);
        if (!(policy.periodS() >= SHORTEST_PERIOD_S && policy.periodS() <= LONGEST_PERIOD_S)) {
            throw new SettingException("model", "expected a periodS() from 0.0001 to 1000000, not " + policy.periodS());
        }
    }

    /** The usual time between two of the policy's decisions. */
    public long periodNs() {
        return Time.fromSeconds(policy.periodS());
    }

    /** The usual time between CAMs at a steady speed. */
    public long intervalNs(double speedMps) {
        return policy instanceof EtsiCams etsi ? etsi.intervalNs(speedMps) : periodNs();
    }

    /** No wider than the time to the next decision, so that CAMs keep their order and their rate. */
    long jitterWindowNs(long untilNextNs) {
        return policy instanceof PoissonCams ? 0 : Math.min(jitterNs, untilNextNs);
    }

    int drawSizeBytes(RandomGenerator random) {
        if (sizes.isEmpty()) {
            return sizeBytes;
        }
        double rest = random.nextDouble()
                * sizes.stream().mapToDouble(WeightedSize::weight).sum();
        int drawn = 0;
        while (drawn < sizes.size() - 1 && rest >= sizes.get(drawn).weight()) {
            rest -= sizes.get(drawn++).weight();
        }
        return sizes.get(drawn).sizeBytes();
    }

    private static void requireFits(int sizeBytes) {
        if (sizeBytes > Packet.LARGEST_BYTES) {
            throw new SettingException(
                    "size", "expected at most " + Packet.LARGEST_BYTES + " B, which is what one frame carries");
        }
    }
}
