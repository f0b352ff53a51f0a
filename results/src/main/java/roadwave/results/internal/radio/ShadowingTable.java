package roadwave.results.internal.radio;

import roadwave.engine.internal.RandomStreams;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.ShadowingProbe;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;

/** shadowing.csv: the autocorrelation of a study's shadowing in both link states, measured beside its theory. */
public record ShadowingTable(ChannelSettings channel, RandomStreams streams) {
    private static final int LAGS = 30;
    private static final int LAGS_PER_DECORRELATION = 10;
    /** Gives a standard error of about 0.008. */
    private static final int SAMPLES = 150_000;

    public void write(RunOutput output) {
        double longerM = Math.max(decorrelationDistanceM(false), decorrelationDistanceM(true));
        try (CsvWriter table = output.table("shadowing.csv", "link_state", "lag_m", "simulated", "theory")) {
            write(table, LinkState.LOS, longerM / LAGS_PER_DECORRELATION);
            write(table, LinkState.OLOS, longerM / LAGS_PER_DECORRELATION);
        }
    }

    private double decorrelationDistanceM(boolean obstructed) {
        return channel.shadowing(obstructed).decorrelationDistanceM().orElseThrow();
    }

    private void write(CsvWriter table, LinkState state, double stepM) {
        boolean obstructed = state == LinkState.OLOS;
        boolean correlated = channel.shadowingKind() == ChannelSettings.ShadowingKind.CORRELATED;
        double[] simulated = ShadowingProbe.autocorrelation(channel, streams, obstructed, stepM, LAGS, SAMPLES);
        for (int lag = 0; lag <= LAGS; lag++) {
            double theory =
                    correlated || lag == 0 ? channel.shadowing(obstructed).autocorrelation(lag * stepM) : 0;
            table.text(state.label())
                    .number(lag * stepM, 3)
                    .number(simulated[lag], 5)
                    .number(theory, 5)
                    .endRow();
        }
    }
}
