package roadwave.phy.internal.fit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import roadwave.input.InputException;

/** Fits each link state of a file of measurements, and writes the outcome as a scenario's {@code channel}. */
public final class ChannelFit {
    private static final int LEAST_RECEIVED = 10;
    /** Over less, the exponent is anybody's guess. */
    private static final double LEAST_DISTANCE_RATIO = 1.2;

    private static final int MOST_KEPT_SAMPLES = 3_000_000;

    private final LinkSamples links = new LinkSamples(MOST_KEPT_SAMPLES);
    private final SlopeSamples clear;
    private final SlopeSamples blocked;
    private final double referenceDistanceM;
    private final StringBuilder remarks = new StringBuilder();
    private long gains;

    private record State(SlopeFit slope, OptionalDouble decorrelationDistanceM) {
        String shadowing() {
            String memory = decorrelationDistanceM.isPresent()
                    ? format(", decorrelationDistance: %.4g m", decorrelationDistanceM.getAsDouble())
                    : "";
            return format("{sigma: %.2f dB%s}", slope.sigmaDb(), memory);
        }
    }

    private ChannelFit(double referenceDistanceM) {
        clear = new SlopeSamples(referenceDistanceM);
        blocked = new SlopeSamples(referenceDistanceM);
        this.referenceDistanceM = referenceDistanceM;
    }

    public static String yaml(Path file, Campaign campaign) {
        var placeholders = new Placeholders();
        ChannelFit fit = read(file, campaign, placeholders);
        if (placeholders.identify()) {
            fit = read(file, campaign, placeholders);
        }
        return fit.yaml(file);
    }

    private static ChannelFit read(Path file, Campaign campaign, Placeholders placeholders) {
        var fit = new ChannelFit(campaign.referenceDistanceM());
        MeasurementFile.read(file, campaign, placeholders, fit::add)
                .forEach(note -> fit.remarks.append("# ").append(note).append('\n'));
        return fit;
    }

    private String yaml(Path file) {
        if (gains > 0) {
            throw new InputException(
                    file + ": " + gains + " sample(s) have a power above what was sent, or a loss below 0 dB;"
                            + " check the column's sign and --tx-power, and leave lost samples blank");
        }
        List<State> states = Stream.of(false, true)
                .flatMap(obstructed -> fit(obstructed).stream())
                .toList();
        if (states.isEmpty()) {
            throw new InputException(
                    file + ": nothing can be fitted; expected at least " + LEAST_RECEIVED
                            + " received samples of one link state, at distances beyond the reference distance that differ by 20 % or more");
        }
        if (states.stream().anyMatch(state -> !(state.slope().exponent() > 0))) {
            throw new InputException(
                    file + ": the loss does not grow with distance, so this is no channel; leave lost"
                            + " samples blank rather than filling them in, and check that the column is a power or a loss as its name says");
        }
        if (states.stream().anyMatch(state -> state.slope().referenceLossDb() < 0)) {
            throw new InputException(
                    file + ": the loss at the reference distance comes out below 0 dB, so this is no channel;"
                            + " check the units and --tx-power, or choose a reference distance nearer to the samples");
        }
        return remarks + block(states);
    }

    private void add(Sample sample) {
        (sample.obstructed() ? blocked : clear).add(sample);
        links.add(sample);
        gains += sample.lossDb() < 0 && sample.distanceM() >= referenceDistanceM ? 1 : 0;
    }

    /** One state alone stands for both. */
    private String block(List<State> states) {
        State los = states.get(0);
        var block = new StringBuilder(format(
                "channel:\n  model: log-distance\n  referenceDistance: %s m\n",
                BigDecimal.valueOf(referenceDistanceM).stripTrailingZeros().toPlainString()));
        block.append(format(
                "  referenceLoss: %.2f dB\n  exponent: %.3f\n",
                los.slope().referenceLossDb(), los.slope().exponent()));
        states.stream()
                .skip(1)
                .forEach(olos -> block.append(format(
                        "  olosReferenceLoss: %.2f dB\n  olosExponent: %.3f\n",
                        olos.slope().referenceLossDb(), olos.slope().exponent())));
        block.append("  shadowing: ")
                .append(
                        states.stream()
                                        .anyMatch(state ->
                                                state.decorrelationDistanceM().isPresent())
                                ? "correlated"
                                : "independent");
        block.append("\n  losShadowing: ").append(los.shadowing()).append('\n');
        states.stream()
                .skip(1)
                .forEach(olos -> block.append("  olosShadowing: ")
                        .append(olos.shadowing())
                        .append('\n'));
        return block.toString();
    }

    private Optional<State> fit(boolean obstructed) {
        String name = obstructed ? "OLoS" : "LoS";
        SlopeSamples samples = obstructed ? blocked : clear;
        DoubleSummaryStatistics receivedM = samples.receivedM;
        if (receivedM.getCount() < LEAST_RECEIVED
                || receivedM.getMax() < LEAST_DISTANCE_RATIO * Math.max(referenceDistanceM, receivedM.getMin())) {
            remarks.append(format(
                    "# %s: not fitted; its %d received samples are too few or at one distance\n",
                    name, receivedM.getCount()));
            return Optional.empty();
        }
        remarks.append(format(
                "# %s: %d samples received from %.0f m to %.0f m, %d lost\n",
                name, receivedM.getCount(), receivedM.getMin(), receivedM.getMax(), samples.lostCount()));
        SlopeFit slope = SlopeFit.of(samples);
        OptionalDouble distanceM = new DecorrelationFit(links.links(), obstructed, slope).distanceM();
        if (distanceM.isEmpty()) {
            remarks.append(
                    "#   no decorrelation distance: it needs runs of samples with driven_m, or with time_s and --speed\n");
        }
        return Optional.of(new State(slope, distanceM));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
