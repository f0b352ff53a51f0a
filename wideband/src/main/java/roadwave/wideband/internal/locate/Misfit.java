package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How far each anchor's strongest nearby path lies from where the track puts the direct one. Scatterers pull it this way
 * and that, so what lasts over the windows is an error of that anchor's clock or place.
 */
public final class Misfit {
    private static final int STEPS = 24;
    private static final double RANGE_STEP_M = 0.25;

    /** Of a Doppler bin. */
    private static final double SHIFT_STEP = 1 / 16.0;

    /** Fewer leave the scatterers' pull in the median. */
    private static final int LEAST_WINDOWS = 3;

    private record Gap(double rangeM, double shiftHz) {}

    private final List<List<Gap>> byAnchor;
    private final double shiftStepHz;

    Misfit(int anchors, double windowS) {
        byAnchor = Stream.<List<Gap>>generate(ArrayList::new).limit(anchors).toList();
        shiftStepHz = SHIFT_STEP / windowS;
    }

    void add(int anchor, Bartlett spectrum, double rangeM, double shiftHz) {
        var best = new Gap(0, 0);
        double bestPower = 0;
        for (int along = -STEPS; along <= STEPS; along++) {
            double triedM = rangeM + along * RANGE_STEP_M;
            for (int across = -STEPS; spectrum.covers(triedM) && across <= STEPS; across++) {
                double power = spectrum.at(triedM, shiftHz + across * shiftStepHz);
                if (power > bestPower) {
                    bestPower = power;
                    best = new Gap(along * RANGE_STEP_M, across * shiftStepHz);
                }
            }
        }
        byAnchor.get(anchor).add(best);
    }

    /** NaN where too little was tracked. */
    public double rangeM() {
        return lasting(Gap::rangeM);
    }

    /** NaN where too little was tracked. */
    public double shiftHz() {
        return lasting(Gap::shiftHz);
    }

    /** The root mean square of the anchors' medians. */
    private double lasting(ToDoubleFunction<Gap> part) {
        return Math.sqrt(byAnchor.stream()
                .filter(gaps -> gaps.size() >= LEAST_WINDOWS)
                .mapToDouble(gaps ->
                        new Median().evaluate(gaps.stream().mapToDouble(part).toArray()))
                .map(median -> median * median)
                .average()
                .orElse(Double.NaN));
    }
}
