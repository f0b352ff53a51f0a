package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;

/** Turns ns-2 commands into steps: one at each command, and one whenever a node reaches its destination. */
final class Ns2Steps implements StepSource {
    private static final double LONGEST_LEG_S = 1e9;

    private final Iterator<Ns2Commands.Command> commands;
    private final Ns2Commands file;
    private final boolean asSamples;
    private final Map<String, Leg> legs = new LinkedHashMap<>();
    private Ns2Commands.@Nullable Command ahead;
    private long lastNs = Ns2Commands.UNTIMED;

    /** A straight drive, or with no speed a stay. A position is NaN until it has been set. */
    private record Leg(long startNs, double fromXM, double fromYM, double toXM, double toYM, double speedMps) {
        long arrivalNs() {
            return speedMps == 0 ? startNs : startNs + Time.fromSeconds(Math.min(LONGEST_LEG_S, lengthM() / speedMps));
        }

        double lengthM() {
            return Math.sqrt((toXM - fromXM) * (toXM - fromXM) + (toYM - fromYM) * (toYM - fromYM));
        }

        Sample at(long timeNs) {
            double share = speedMps > 0 && lengthM() > 0
                    ? Math.min(1, speedMps * Time.toSeconds(timeNs - startNs) / lengthM())
                    : 0;
            return new Sample(
                    TraceTypes.DEFAULT,
                    fromXM + share * (share > 0 ? toXM - fromXM : 0),
                    fromYM + share * (share > 0 ? toYM - fromYM : 0),
                    Double.NaN,
                    timeNs < arrivalNs() ? speedMps : 0,
                    0);
        }
    }

    /** With {@code asSamples}, each destination is where the node is at that time, and it exists while it has such lines. */
    Ns2Steps(Iterator<Ns2Commands.Command> commands, Ns2Commands file, boolean asSamples) {
        this.commands = commands;
        this.file = file;
        this.asSamples = asSamples;
        ahead = commands.hasNext() ? commands.next() : null;
    }

    @Override
    public @Nullable Step next() {
        // Nodes that are placed before any timed command exist from the start; others enter with the next one.
        boolean isStart = lastNs == Ns2Commands.UNTIMED && ahead != null && !asSamples;
        while (ahead != null && ahead.timeNs() == Ns2Commands.UNTIMED) {
            apply(advance(), new Step(0));
        }
        long timeNs = Math.min(nextCommandNs(), isStart ? 0 : nextArrivalNs());
        if (timeNs == Long.MAX_VALUE) {
            return null;
        }
        var step = new Step(timeNs);
        var placedLater = new ArrayList<Ns2Commands.Command>();
        while (ahead != null && ahead.timeNs() <= timeNs) {
            Ns2Commands.Command command = advance();
            if (command.timeNs() == Ns2Commands.UNTIMED) {
                placedLater.add(command);
            } else {
                placedLater.forEach(placement -> apply(placement, step));
                placedLater.clear();
                apply(command, step);
            }
        }
        legs.forEach((node, leg) -> {
            if (!Double.isNaN(leg.fromXM() + leg.fromYM())) {
                step.add(node, leg.at(step.timeNs()), file::error);
            }
        });
        placedLater.forEach(placement -> apply(placement, step));
        lastNs = timeNs;
        return step;
    }

    @Override
    public boolean parksAtEnd() {
        return !asSamples;
    }

    @Override
    public void close() {
        file.close();
    }

    /** A timed {@code set} is a jump, so a step just before it ends the drive up to there. */
    private long nextCommandNs() {
        if (ahead == null) {
            return Long.MAX_VALUE;
        }
        long justBeforeNs = ahead.timeNs() - Time.MICROSECOND_NS;
        return !ahead.isSetdest() && justBeforeNs > Math.max(0, lastNs) ? justBeforeNs : ahead.timeNs();
    }

    private long nextArrivalNs() {
        return legs.values().stream()
                .filter(leg -> leg.speedMps() > 0)
                .mapToLong(Leg::arrivalNs)
                .filter(arrivalNs -> arrivalNs > lastNs)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private Ns2Commands.Command advance() {
        Ns2Commands.Command current = Objects.requireNonNull(ahead);
        ahead = commands.hasNext() ? commands.next() : null;
        return current;
    }

    private void apply(Ns2Commands.Command command, Step step) {
        if (asSamples) {
            if (command.isSetdest()) {
                step.add(
                        command.node(),
                        new Sample(
                                TraceTypes.DEFAULT,
                                command.xM(),
                                command.yM(),
                                Double.NaN,
                                command.speedMps(),
                                Double.NaN),
                        file::error);
            }
            return;
        }
        Sample now = legs.getOrDefault(command.node(), new Leg(0, Double.NaN, Double.NaN, 0, 0, 0))
                .at(step.timeNs());
        legs.put(
                command.node(),
                command.isSetdest()
                        ? new Leg(step.timeNs(), now.xM(), now.yM(), command.xM(), command.yM(), command.speedMps())
                        : new Leg(
                                step.timeNs(),
                                Double.isNaN(command.xM()) ? now.xM() : command.xM(),
                                Double.isNaN(command.yM()) ? now.yM() : command.yM(),
                                0,
                                0,
                                0));
    }
}
