package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import roadwave.input.Setting;

/** The scenario's {@code trace}. */
public record TraceSettings(
        @Setting(
                doc =
                        "SUMO FCD as XML or CSV, a table of recorded trajectories, or an ns-2 movement file; any of them may be gzipped.")
        Path file,

        @Setting(orElse = "[]", doc = "SUMO files whose vType elements give the vehicles' dimensions.")
        List<Path> vehicleTypes,

        @Setting(
                doc =
                        "The trace's time at which the run starts, as 600 s, 10:00:00 or 2024-05-01T10:00:00Z; 0, or its first vehicle's if that is after 60 s.")
        Optional<String> from,

        @Setting(doc = "The trace's time at which the replay ends; its last vehicle's by default.")
        Optional<String> to,

        @Setting(inline = true) RadioShares radios,

        @Setting(orElse = "auto", doc = "What x and y are.") Coordinates coordinates,

        @Setting(
                orElse = "auto",
                doc = "Whether an ns-2 setdest names where a node heads or, as SUMO writes it, where it is.")
        Setdest setdest,

        @Setting(inline = true) TrajectorySettings trajectories) {
    public TraceSettings {
        from = from.map(text -> Window.spelling("from", text));
        to = to.map(text -> Window.spelling("to", text));
    }

    /** The two meanings of an ns-2 {@code setdest}. */
    public enum Setdest {
        AUTO,
        DESTINATION,
        POSITION
    }
}
