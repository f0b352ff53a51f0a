package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import roadwave.input.internal.text.Typed;

/**
 * An ns-2 movement file, and what one pass shows about how to read it.
 *
 * @param isSorted whether all commands are in order of time, rather than only each node's
 * @param isFromSumo whether every node's first destination is where it stands. SUMO's exporter names the place that a
 *     vehicle has reached, so that a literal replay would run one sample late.
 */
record Ns2File(Path file, boolean isSorted, boolean isFromSumo, List<String> notes) {
    private static final int MOST_UNSORTED_COMMANDS = 2_000_000;

    private static final class Start {
        double xM = Double.NaN;
        double yM = Double.NaN;
        long lastNs = Ns2Commands.UNTIMED;
        boolean hasSetOff;
    }

    static Ns2File scan(Path file) {
        var starts = new HashMap<String, Start>();
        boolean isSorted = true;
        boolean standsStill = true;
        long lastNs = Ns2Commands.UNTIMED;
        try (var commands = new Ns2Commands(file)) {
            long count = 0;
            for (var command = commands.next(); command != null; command = commands.next()) {
                Start start = starts.computeIfAbsent(command.node(), unused -> new Start());
                standsStill &= follow(start, command, commands);
                isSorted &= command.timeNs() == Ns2Commands.UNTIMED || command.timeNs() >= lastNs;
                lastNs = Math.max(lastNs, command.timeNs());
                if (++count > MOST_UNSORTED_COMMANDS && !isSorted) {
                    throw commands.error(
                            "a file of more than " + MOST_UNSORTED_COMMANDS + " commands must be sorted by time");
                }
            }
            return new Ns2File(
                    file,
                    isSorted,
                    standsStill && starts.values().stream().allMatch(start -> start.hasSetOff),
                    commands.omissions.notes());
        }
    }

    StepSource open(boolean asSamples) {
        var commands = new Ns2Commands(file);
        Iterator<Ns2Commands.Command> inFileOrder = Stream.iterate(
                        commands.next(), Objects::nonNull, unused -> commands.next())
                .iterator();
        var sorted = new ArrayList<Ns2Commands.Command>();
        if (!isSorted) {
            inFileOrder.forEachRemaining(sorted::add);
            sorted.sort(Comparator.comparingLong(Ns2Commands.Command::timeNs));
        }
        return new Ns2Steps(isSorted ? inFileOrder : sorted.iterator(), commands, asSamples);
    }

    /** Checks a node's next command. Returns false for one that SUMO's exporter would not write. */
    private static boolean follow(Start start, Ns2Commands.Command command, Ns2Commands commands) {
        if (command.timeNs() != Ns2Commands.UNTIMED && command.timeNs() < start.lastNs) {
            throw commands.error(TraceTime.reversed(command.timeNs(), start.lastNs));
        }
        start.lastNs = Math.max(start.lastNs, command.timeNs());
        if (!command.isSetdest()) {
            start.xM = Double.isNaN(command.xM()) ? start.xM : command.xM();
            start.yM = Double.isNaN(command.yM()) ? start.yM : command.yM();
            return command.timeNs() == Ns2Commands.UNTIMED;
        }
        if (Double.isNaN(start.xM + start.yM)) {
            throw commands.error("node " + Typed.quote(command.node())
                    + " has no starting position; expected its 'set X_' and 'set Y_' before this line");
        }
        boolean isFirst = !start.hasSetOff;
        start.hasSetOff = true;
        return !isFirst || (command.xM() == start.xM && command.yM() == start.yM);
    }
}
