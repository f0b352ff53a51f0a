package roadwave.scenarios.internal.wiring;

import java.util.Map;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.radio.MetricsSettings;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** Notes a run whose radios never came within {@code metrics.range}. It must finish after the recorder of CAMs. */
final class NoPairs implements FleetListener, Recorder {
    private final RunContext run;
    private int radios;
    private boolean hadTwoRadios;

    NoPairs(RunContext run) {
        this.run = run;
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio() && ++radios > 1) {
            hadTwoRadios = true;
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            radios--;
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        Map<String, Double> metrics = summary.metrics();
        if (hadTwoRadios
                && metrics.getOrDefault("cams_sent", 0.0) > 0
                && metrics.getOrDefault("pdr", 0.0).isNaN()) {
            MetricsSettings given = run.settings().metrics();
            run.note((given.stretch().isPresent() ? "metrics.stretch" : "metrics.range")
                    + " leaves no pair, so delivery is blank: no radio "
                    + (given.stretch().isPresent() ? "on it " : "")
                    + "was within " + Numbers.brief(given.rangeM()) + " m of a CAM's sender");
        }
    }
}
