package roadwave.scenarios.internal.wiring;

import java.util.Set;
import java.util.TreeSet;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.sumo.internal.trace.RadioShares;

/** Notes the shares of radios that applied to nobody. */
final class UnusedShares implements FleetListener, Recorder {
    private final RunContext run;
    private final Set<String> metTypes = new TreeSet<>();
    private boolean hasMetPerson;

    UnusedShares(RunContext run) {
        this.run = run;
    }

    @Override
    public void entered(Vehicle vehicle) {
        metTypes.add(vehicle.typeName());
        hasMetPerson |= vehicle.equipment() == Equipment.CARRIED;
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        run.settings().trace().ifPresent(trace -> note("trace", trace.radios()));
        run.settings().sumo().ifPresent(sumo -> note("sumo", sumo.radios()));
    }

    private void note(String key, RadioShares radios) {
        radios.equippedShareByType().keySet().stream()
                .filter(type -> !metTypes.contains(type))
                .forEach(type -> run.note(key + ".equippedShareByType names " + Typed.quote(type)
                        + ", but nobody of that type took part; " + Typed.suggestion(type, metTypes)));
        if (radios.equippedPersonShare() > 0 && !hasMetPerson) {
            run.note(key + ".equippedPersonShare has no effect: no person with a radio took part");
        }
    }
}
