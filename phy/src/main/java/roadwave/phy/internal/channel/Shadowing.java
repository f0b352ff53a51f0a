package roadwave.phy.internal.channel;

import java.util.List;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;

/**
 * Log-normal shadowing: a value of unit variance for each link, scaled by the present state's σ. Correlated shadowing
 * takes it from the pair's {@link ShadowProcess}, or as the weighted sum of two where it has two exponentials.
 */
final class Shadowing {
    /** In standard deviations: passed by three draws in ten million. */
    private static final double UNHEARD_OF = 5;

    /** In standard deviations: that of the {@link StartGains}. */
    private static final double ROUNDING = 0.005;

    private final long purposeKey;
    private final StartGains startGains;
    private final List<PairProcess> processes;

    // Each by link state.
    private final double[] sigmasDb = new double[2];
    private final double[] decaysPerM = new double[2];
    private final double[] firstSigmasDb = new double[2];
    private final double[] secondSigmasDb = new double[2];

    Shadowing(ChannelSettings settings, RandomStreams streams, boolean isExact) {
        purposeKey = streams.key("shadowing");
        startGains = new StartGains(settings.sigmaDb(false), settings.sigmaDb(true));
        ShadowingSettings los = settings.losShadowing();
        ShadowingSettings olos = settings.olosShadowing();
        boolean isCorrelated = settings.shadowingKind() == ChannelSettings.ShadowingKind.CORRELATED;
        var first = new ShadowProcess(
                los.decorrelationDistanceM().orElseThrow(),
                olos.decorrelationDistanceM().orElseThrow(),
                purposeKey,
                streams,
                isExact);
        var second = new ShadowProcess(
                los.secondOrIdle().decorrelationDistanceM(),
                olos.secondOrIdle().decorrelationDistanceM(),
                Keys.mix(purposeKey),
                streams,
                isExact);
        processes = List.<PairProcess>of(first, second)
                .subList(0, isCorrelated ? settings.hasSecondExponential() ? 2 : 1 : 0);
        for (int state = 0; state < 2; state++) {
            double weight =
                    isCorrelated ? settings.shadowing(state == 1).secondOrIdle().weight() : 0;
            sigmasDb[state] = settings.sigmaDb(state == 1);
            decaysPerM[state] =
                    1 / settings.shadowing(state == 1).decorrelationDistanceM().orElseThrow();
            firstSigmasDb[state] = sigmasDb[state] * Math.sqrt(1 - weight);
            secondSigmasDb[state] = sigmasDb[state] * Math.sqrt(weight);
        }
    }

    /** What the grid must carry, as its first processes. */
    List<PairProcess> processes() {
        return processes;
    }

    double sigmaDb(int state) {
        return sigmasDb[state];
    }

    /** The σ of one of the processes alone. */
    double sigmaDb(int process, int state) {
        return (process == 0 ? firstSigmasDb : secondSigmasDb)[state];
    }

    double independentDb(long key, int state) {
        return sigmasDb[state] * KeyedDraws.normal(Keys.mix(purposeKey + key));
    }

    /** Correlated shadowing as a function of the distance driven, without the grid. */
    double unfollowedDb(long pairKey, int state, double drivenM) {
        double sumDb = 0;
        for (int process = 0; process < processes.size(); process++) {
            sumDb += sigmaDb(process, state) * processes.get(process).unfollowed(pairKey, state, drivenM);
        }
        return sumDb;
    }

    void fill(Links links, PairGrid grid) {
        if (processes.isEmpty()) {
            for (int link = 0; link < links.count; link++) {
                links.shadowingsDb[link] =
                        independentDb(links.frameKey + links.nearby.keys[link], links.obstructed[link]);
            }
            return;
        }
        grid.read(0, links, links.shadowingsDb);
        for (int link = 0; link < links.count; link++) {
            links.shadowingsDb[link] *= firstSigmasDb[links.obstructed[link]];
        }
        if (processes.size() > 1) {
            grid.read(1, links, links.scratch);
            for (int link = 0; link < links.count; link++) {
                links.shadowingsDb[link] += secondSigmasDb[links.obstructed[link]] * links.scratch[link];
            }
        }
    }

    /**
     * For one exponential: fills in the powers, from the shadowing of this instant wherever a link could be decoded. The
     * others keep that of the step's start.
     */
    void shadowPowersWhereItMatters(Links links, PairGrid grid, double decodableMw) {
        double leastMw = decodableMw / mostGain(grid.mostDrivenM(links.timeNs));
        shadowPickedPowers(links, grid, grid.screen(links, startGains, leastMw));
    }

    /** For one exponential, and the first of {@link Links#picked}. */
    void shadowPickedPowers(Links links, PairGrid grid, int count) {
        grid.refine(0, links, count, links.shadowingsDb);
        for (int index = 0; index < count; index++) {
            int link = links.picked[index];
            links.shadowingsDb[link] *= sigmasDb[links.obstructed[link]];
            links.shadowPower(link);
        }
    }

    /** The most by which a link's power can have risen over such a distance, as a ratio. */
    private double mostGain(double drivenM) {
        double mostDb = 0;
        for (int state = 0; state < 2; state++) {
            double decay = drivenM * decaysPerM[state];
            mostDb = Math.max(mostDb, sigmasDb[state] * (UNHEARD_OF * (Math.sqrt(2 * decay) + decay) + ROUNDING));
        }
        return FastMath.exp(mostDb * Decibels.LN_PER_DB);
    }
}
