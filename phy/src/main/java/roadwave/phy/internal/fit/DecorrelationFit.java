package roadwave.phy.internal.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Estimates d_c from steps along a link. Given a received sample z, a later one is N(ρz, 1 − ρ²) with ρ = exp(−Δd/d_c),
 * and counts with its tail probability if it was lost. Steps are stretched to half of d_c, since between neighbouring
 * samples a little measurement noise would pass for fast decorrelation.
 */
record DecorrelationFit(Collection<List<Sample>> links, boolean obstructed, SlopeFit slope) {
    private static final int LEAST_STEPS = 30;
    private static final int MOST_STEPS = 100_000;
    private static final int ROUNDS = 6;

    private record Step(double lagM, double from, double to, boolean isLost) {
        double logLikelihood(double distanceM) {
            double rho = Math.exp(-lagM / distanceM);
            double spread = Math.sqrt(Math.max(1e-12, 1 - rho * rho));
            double z = (to - rho * from) / spread;
            if (isLost) {
                return z > 30 ? -z * z / 2 : Math.log(SlopeFit.above(z));
            }
            return -z * z / 2 - Math.log(spread);
        }
    }

    /** Empty without enough steps. */
    OptionalDouble distanceM() {
        OptionalDouble estimateM = OptionalDouble.empty();
        for (int round = 0; round < ROUNDS && slope.sigmaDb() > 0.01; round++) {
            List<Step> steps = steps(estimateM.orElse(1e-6) / 2);
            if (steps.size() >= LEAST_STEPS) {
                var likelihood = new UnivariateObjectiveFunction(logM -> steps.stream()
                        .mapToDouble(step -> step.logLikelihood(Math.exp(logM)))
                        .sum());
                double typicalM =
                        steps.stream().mapToDouble(Step::lagM).average().orElseThrow();
                var search = new SearchInterval(Math.log(typicalM) - 3, Math.log(typicalM) + 10, Math.log(typicalM));
                estimateM = OptionalDouble.of(Math.exp(new BrentOptimizer(1e-6, 1e-4)
                        .optimize(new MaxEval(500), likelihood, GoalType.MAXIMIZE, search)
                        .getPoint()));
            }
        }
        return estimateM;
    }

    /** From received samples to the first one at least so far on, as long as the link stays in this state. */
    private List<Step> steps(double leastLagM) {
        var steps = new ArrayList<Step>();
        int stride = 1 + links.stream().mapToInt(List::size).sum() / MOST_STEPS;
        for (List<Sample> link : links) {
            int to = 0;
            for (int from = 0; from < link.size(); from += stride) {
                Sample start = link.get(from);
                to = Math.max(to, from);
                while (to < link.size()
                        && link.get(to).obstructed() == obstructed
                        && link.get(to).drivenM() - start.drivenM() < leastLagM) {
                    to++;
                }
                Sample end = link.get(Math.min(to, link.size() - 1));
                double lagM = end.drivenM() - start.drivenM();
                if (!start.isLost()
                        && start.obstructed() == obstructed
                        && end.obstructed() == obstructed
                        && lagM >= leastLagM
                        && Double.isFinite(lagM)) {
                    steps.add(new Step(lagM, slope.score(start), slope.score(end), end.isLost()));
                }
            }
        }
        return steps;
    }
}
