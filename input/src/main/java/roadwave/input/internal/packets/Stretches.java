package roadwave.input.internal.packets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import roadwave.input.InputException;

/** Turns the rows of links into unbroken runs of messages, with the lost ones filled in. */
final class Stretches {
    private static final int MOST_INFERRED = 10_000_000;

    /** ETSI's CAMs slow down tenfold. A gap of more periods than this, with no message lost in it, is a pause. */
    static final double PAUSE_PERIODS = 25;

    private static final double LONG_SILENCE_S = 60;
    private static final int FEW_BREAKS = 5;

    private final LogFile log;
    private final boolean isIrregular;
    private final Findings findings = new Findings();
    private long inferredCount;

    Stretches(LogFile log, boolean isIrregular) {
        this.isIrregular = isIrregular;
        this.log = log;
    }

    /** The rows are one link's, in any order. */
    List<List<LoggedMessage>> of(List<LogRow> unsorted) {
        List<LogRow> rows = unsorted.stream()
                .sorted(Comparator.comparingDouble(LogRow::timeS))
                .toList();
        List<List<LoggedMessage>> stretches = rows.stream().anyMatch(row -> row.sequence() == LogRow.UNNUMBERED)
                ? byTime(rows)
                : new Counter(rows, log, isIrregular, findings)
                        .unwrap().stream().map(this::withLosses).toList();
        if (stretches.size() > FEW_BREAKS && stretches.size() > rows.size() / 4) {
            throw log.error(
                    "a link breaks off " + (stretches.size() - 1) + " times in " + rows.size()
                            + " rows; if they are of several links, tell those apart by sender, receiver or pass, and if the sender keeps to no period, say that it is irregular");
        }
        stretches.forEach(Stretches::fillDistances);
        return stretches;
    }

    List<String> notes() {
        var notes = new ArrayList<>(findings.notes());
        if (inferredCount > 0) {
            notes.add(
                    inferredCount
                            + " missing sequence number(s) count as lost, at even steps of time and distance between their neighbours");
        }
        return notes;
    }

    private List<List<LoggedMessage>> byTime(List<LogRow> rows) {
        double periodS = Counter.median(IntStream.range(1, rows.size())
                .mapToDouble(row -> rows.get(row).timeS() - rows.get(row - 1).timeS())
                .filter(stepS -> stepS > 0));
        var stretches = new ArrayList<List<LoggedMessage>>();
        for (int index = 0; index < rows.size(); index++) {
            LogRow row = rows.get(index);
            LogRow before = rows.get(Math.max(0, index - 1));
            if (index > 0 && row.timeS() == before.timeS()) {
                requireSameFate(before, row);
                findings.add("row(s) repeat the time of another on their link, and count once", row);
                continue;
            }
            boolean isPause = !isIrregular && row.timeS() - before.timeS() > PAUSE_PERIODS * periodS;
            if (isPause) {
                findings.add(
                        "pause(s) with no rows are left out, and the ages start afresh after each. If the sender keeps to no period, say that it is irregular",
                        row);
            }
            if (index == 0 || isPause) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(row.message());
        }
        return stretches;
    }

    private void requireSameFate(LogRow first, LogRow second) {
        if (first.message().isReceived() != second.message().isReceived()) {
            throw new InputException(
                    log.file(),
                    second.line(),
                    "line " + first.line()
                            + " has the same time and the other fate; tell links apart by sender, receiver or pass, or messages by sequence");
        }
    }

    private List<LoggedMessage> withLosses(NavigableMap<Long, LogRow> byNumber) {
        var messages = new ArrayList<LoggedMessage>();
        long numberBefore = byNumber.firstKey() - 1;
        for (Map.Entry<Long, LogRow> entry : byNumber.entrySet()) {
            long steps = entry.getKey() - numberBefore;
            if (steps > 1) {
                addLosses(messages, entry.getValue(), steps);
            }
            messages.add(entry.getValue().message());
            numberBefore = entry.getKey();
        }
        return messages;
    }

    private void addLosses(List<LoggedMessage> messages, LogRow next, long steps) {
        inferredCount += steps - 1;
        if (inferredCount > MOST_INFERRED) {
            throw new InputException(
                    log.file(),
                    next.line(),
                    "more than the limit of " + MOST_INFERRED
                            + " sequence numbers are missing by here; tell links apart by sender, receiver or pass");
        }
        LoggedMessage last = messages.get(messages.size() - 1);
        if (next.timeS() - last.timeS() > LONG_SILENCE_S) {
            findings.add(
                    "silence(s) of over a minute count as loss; if the radios had parted, number the meetings in a column 'pass'",
                    next);
        }
        for (long step = 1; step < steps; step++) {
            messages.add(last.lostToward(next.message(), (double) step / (double) steps));
        }
    }

    /** Loggers often know no distance for a lost message, and to leave those out of the bins would flatter them. */
    private static void fillDistances(List<LoggedMessage> messages) {
        int[] known = IntStream.range(0, messages.size())
                .filter(index -> !Double.isNaN(messages.get(index).distanceM()))
                .toArray();
        for (int gap = 1; gap < known.length; gap++) {
            LoggedMessage before = messages.get(known[gap - 1]);
            LoggedMessage after = messages.get(known[gap]);
            for (int index = known[gap - 1] + 1; index < known[gap]; index++) {
                double share = (double) (index - known[gap - 1]) / (known[gap] - known[gap - 1]);
                messages.set(
                        index,
                        messages.get(index).at(before.lostToward(after, share).distanceM()));
            }
        }
    }
}
