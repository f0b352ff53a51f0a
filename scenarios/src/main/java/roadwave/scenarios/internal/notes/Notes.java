package roadwave.scenarios.internal.notes;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** The notes on one run's settings, and the wording that they share. */
final class Notes {
    /** Every default, with one of each section that a scenario lacks by default. */
    static final ScenarioSettings DEFAULTS =
            Binder.parse("{platoons: [{}], traffic: {density: 0 /km}}", ScenarioSettings.class);

    private final ScenarioSettings settings;
    private final long durationNs;
    private final Set<String> notes = new LinkedHashSet<>();

    Notes(ScenarioSettings settings, long durationNs) {
        this.settings = settings;
        this.durationNs = durationNs;
    }

    static String seconds(double timeS) {
        return Numbers.brief(timeS) + " s";
    }

    static String level(double levelDbm) {
        return Numbers.brief(levelDbm) + " dBm";
    }

    Section top() {
        return section("", settings, DEFAULTS);
    }

    /** {@code given} and {@code defaults} are records of one class. */
    Section section(String path, Object given, Object defaults) {
        return new Section(this, path, given, defaults);
    }

    double durationS() {
        return Time.toSeconds(durationNs);
    }

    void add(String note) {
        notes.add(note);
    }

    void idle(String key, String reason) {
        add(key + " has no effect: " + reason);
    }

    /** Notes what would start when the run is over, and says whether it does. */
    boolean startsTooLate(String key, double startS) {
        if (startS >= durationS()) {
            add(key + " never happens: it starts at " + seconds(startS) + ", and the run ends at "
                    + seconds(durationS()));
        }
        return startS >= durationS();
    }

    List<String> list() {
        return List.copyOf(notes);
    }
}
