package roadwave.sumo.internal.live;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.SettingException;
import roadwave.mobility.internal.Streets;

/** How a scenario's SUMO is started, and what the user should know of that. It needs no SUMO. */
public final class SumoSetup {
    private static final double LONGEST_PLATOON_STEP_S = 0.1;
    private static final String PREFIX = "output-prefix";
    private static final String VTK = "vtk-output";
    private static final String STEP = "step-length";
    private static final String COLLISION_ACTION = "collision.action";
    private static final String COLLISION_GAP = "collision.mingap-factor";

    private final SumoSettings settings;
    private final SumoOptions options;
    private final NamedFiles files;

    public SumoSetup(SumoSettings settings, NamedFiles files) {
        this.settings = settings;
        this.files = files;
        options = files.options();
        if (!settings.platoons().isEmpty() && options.isOn("mesosim")) {
            throw new SettingException(
                    "sumo.platoons", "cannot be driven under SUMO's mesosim, which has queues and no gaps or lanes");
        }
    }

    /** Every file that SUMO will read, but for the scenario's own {@code config}. */
    public List<Path> inputs() {
        return files.inputs();
    }

    /** The part of the network that reaches into the area. */
    public Streets streets(Envelope area) {
        return NetworkFile.read(files.networks(), area);
    }

    /** The values that SUMO's options take from the environment. */
    public Map<String, String> variables() {
        return options.variables();
    }

    /** True for all of a platoon but a leader without a profile. */
    public boolean isDrivenByRoadwave(String id) {
        return settings.platoons().stream().anyMatch(convoy -> convoy.drives(id));
    }

    public List<String> notes(double durationS) {
        var notes = new ArrayList<String>();
        double endS = options.number("end").orElse(-1.0);
        if (endS >= 0 && endS - options.number("begin").orElse(0.0) < durationS) {
            notes.add("duration outlasts SUMO's end at " + options.text("end").orElseThrow()
                    + "; SUMO goes on, but flows with no end of their own stop there");
        }
        if (options.isOn("no-warnings")) {
            notes.add("SUMO's no-warnings is set, so neither its log nor these notes tell of vehicles that it drops");
        }
        if (!files.outputs().isEmpty()) {
            notes.add("SUMO's outputs go to sumo/ in each run's folder; only a study of one run also writes"
                    + " those that sumo.options or an absolute path names");
        }
        if (shortensStep()) {
            notes.add("SUMO's step of " + options.text(STEP).orElse("1") + " s is too long to control a platoon, and is"
                    + " shortened to " + LONGEST_PLATOON_STEP_S
                    + " s for all vehicles; set its step-length to that or less");
        }
        options.text(COLLISION_ACTION)
                .filter(action -> !action.equals("warn"))
                .ifPresent(action -> notes.add("SUMO's collision.action is " + action + ", so "
                        + (action.equals("none")
                                ? "SUMO reports no crash"
                                : "it " + action + "s wrecks, and nobody runs into them")
                        + "; leave it out or set it to warn"));
        if (options.number(COLLISION_GAP).orElse(0.0) != 0) {
            notes.add("SUMO's collision.mingap-factor is "
                    + options.text(COLLISION_GAP).orElseThrow()
                    + ", so it takes a small gap for a collision; leave it out or set it to 0 to count only contact");
        }
        return notes;
    }

    SumoSettings settings() {
        return settings;
    }

    SumoOptions options() {
        return options;
    }

    NamedFiles files() {
        return files;
    }

    boolean isInPlatoon(String id) {
        return settings.platoons().stream().anyMatch(convoy -> convoy.allIds().contains(id));
    }

    /** The user's {@code output-prefix}, which SUMO never sees. */
    String ownPrefix() {
        return options.text(PREFIX).orElse("");
    }

    List<String> command(long seed, int port, String outputPrefix) {
        var ours = new TreeMap<>(Map.of(COLLISION_ACTION, "warn", COLLISION_GAP, "0"));
        ours.keySet().removeAll(options.values().keySet());
        // These overrule the config. Validation would fetch schemas from the web where SUMO_HOME is not set.
        ours.putAll(Map.of(
                "seed", String.valueOf(Math.floorMod(seed, 1L << 31)),
                "random", "false",
                "no-step-log", "true",
                "xml-validation", "never",
                "xml-validation.routes", "never"));
        ours.keySet().removeIf(options::isOnCommandLine);
        ours.put("remote-port", String.valueOf(port));
        ours.put(PREFIX, outputPrefix);
        // The one output to which SUMO gives no prefix.
        Optional.ofNullable(options.values().get(VTK))
                .map(value -> value.folder().resolve(value.text()))
                .ifPresent(named -> ours.put(
                        VTK,
                        named.resolveSibling(outputPrefix + named.getFileName()).toString()));
        if (shortensStep()) {
            ours.put(STEP, String.valueOf(LONGEST_PLATOON_STEP_S));
        }
        var command = new ArrayList<>(List.of(program()));
        if (!options.isOnCommandLine(SumoOptions.CONFIG)) {
            command.addAll(List.of("-c", settings.config().toString()));
        }
        ours.forEach((name, value) -> command.addAll(List.of("--" + name, value)));
        command.addAll(options.wordsWithout(ours.keySet()));
        return command;
    }

    private boolean shortensStep() {
        double stepS = options.text(STEP).isEmpty() ? 1 : options.number(STEP).orElse(0.0);
        return !settings.platoons().isEmpty() && stepS > LONGEST_PLATOON_STEP_S;
    }

    private String program() {
        Path inHome = Path.of(Objects.requireNonNullElse(System.getenv("SUMO_HOME"), "."), "bin")
                .resolve(settings.binary());
        boolean isOnPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .anyMatch(folder -> new File(folder, settings.binary()).canExecute());
        return !isOnPath && Files.isExecutable(inHome) ? inHome.toAbsolutePath().toString() : settings.binary();
    }
}
