package roadwave.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.wideband.internal.Sounding;

@Command(
        name = "check",
        description = "Validates a scenario, and prints its resolved settings, link budget and number of runs.")
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class CheckCommand extends Subcommand {
    @Mixin
    private ScenarioOptions scenario;

    @Override
    public Integer call() {
        ScenarioSource source = scenario.source();
        if (Sounding.isMeant(source.root())) {
            Sounding sounding = Sounding.of(source.root());
            out().println(sounding.resolved());
            sounding.notes().forEach(note -> out().println("# Note: " + note));
            return 0;
        }
        StudyPlan plan = scenario.planOf(source);
        ScenarioSettings first = plan.settings(0);
        out().println(plan.resolved(first));
        plan.simulation().describe(first).forEach(line -> out().println("# " + line));
        plan.notes().forEach(note -> out().println("# Note: " + note));
        out().println("# " + plan.runCount() + (plan.runCount() == 1 ? " run" : " runs") + ": " + plan.pointCount()
                + " sweep point(s) x " + plan.study().repetitions() + " repetition(s)"
                + (plan.study().repeatUntil().isPresent() ? ", and more until precise enough" : "")
                + (plan.pointCount() > 1 ? "; the settings and budgets above are the first point's" : ""));
        return 0;
    }
}
