package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;
import roadwave.input.internal.DoubleList;
import roadwave.input.internal.text.Typed;

/** A table that is not in order of time, such as one grouped by vehicle, held in memory as bare numbers. */
final class SortedTable {
    static final int MOST_ROWS = 3_000_000;

    private static final int NUMBERS_PER_ROW = 7;
    private static final int NOBODY = -1;

    private final DoubleList numbers = new DoubleList();
    private final List<Subject> subjects = new ArrayList<>();
    private final long[] timesNs;
    /** A row's index in {@link #timesNs} and its number, packed so that numeric order is that of time. */
    private final long[] order;

    private final List<String> notes;

    /** What many rows share. */
    private record Subject(String id, boolean isPerson, String type, Size size) {}

    /** A vehicle's last row, and the sign of the step in time that led there. */
    private record Latest(int row, long timeNs, int direction, int subject) {}

    SortedTable(TraceRows rows) {
        var latest = new HashMap<String, Latest>();
        long[] keys = new long[1024];
        int count = 0;
        for (TraceRows.Row row = rows.next(); row != null; row = rows.next()) {
            if (count == MOST_ROWS) {
                throw rows.error("a table of more than " + MOST_ROWS + " rows must be sorted by time");
            }
            keys = count < keys.length ? keys : Arrays.copyOf(keys, Math.min(MOST_ROWS, 2 * count));
            if (add(row, count, latest, rows)) {
                keys[count++] = row.timeNs();
            }
        }
        order = Arrays.copyOf(keys, count);
        Arrays.sort(keys, 0, count);
        int distinct = 0;
        for (int row = 0; row < count; row++) {
            if (row == 0 || keys[row] != keys[distinct - 1]) {
                keys[distinct++] = keys[row];
            }
        }
        timesNs = Arrays.copyOf(keys, distinct);
        Arrays.setAll(order, row -> ((long) Arrays.binarySearch(timesNs, order[row]) << Integer.SIZE) | row);
        Arrays.sort(order);
        notes = rows.notes();
    }

    StepSource open() {
        return new StepSource() {
            private int position;

            @Override
            public @Nullable Step next() {
                if (position == order.length) {
                    return null;
                }
                long rank = order[position] >> Integer.SIZE;
                var step = new Step(timesNs[(int) rank]);
                for (; position < order.length && order[position] >> Integer.SIZE == rank; position++) {
                    addTo(step, (int) order[position]);
                }
                return step;
            }

            @Override
            public List<String> notes() {
                return notes;
            }

            @Override
            public void close() {}
        };
    }

    /** False for a row that only repeats the one before. */
    private boolean add(TraceRows.Row row, int number, Map<String, Latest> latest, TraceRows rows) {
        Sample sample = row.sample();
        if (sample == null) {
            store(NOBODY, new Sample("", 0, 0, 0, 0, 0));
            return true;
        }
        String key = row.isPerson() ? Step.personId(row.id()) : row.id();
        Latest last = latest.get(key);
        int direction = last == null ? 0 : Long.compare(row.timeNs(), last.timeNs());
        if (last != null && direction == 0) {
            if (!row.isPerson() && sample.distanceM(sample(last.row())) > 0) {
                throw rows.error(Step.listedTwice(row.id()));
            }
            rows.skipRepeat();
            return false;
        }
        // Newest first is a sort order, but a clock that turns round has been reset.
        if (last != null && direction == -last.direction()) {
            throw rows.error("the time " + TraceTime.text(row.timeNs()) + " of " + Typed.quote(row.id())
                    + " does not follow " + TraceTime.text(last.timeNs())
                    + "; expected rows with an id, and each vehicle's in order");
        }
        boolean isNew = last == null || !subjects.get(last.subject()).type().equals(sample.type());
        if (isNew) {
            subjects.add(new Subject(row.id(), row.isPerson(), sample.type(), sample.size()));
        }
        int subject = isNew || last == null ? subjects.size() - 1 : last.subject();
        Subject known = subjects.get(subject);
        if (!sample.size().equals(known.size())) {
            subjects.set(
                    subject,
                    new Subject(
                            known.id(),
                            known.isPerson(),
                            known.type(),
                            known.size().orElse(sample.size())));
        }
        latest.put(key, new Latest(number, row.timeNs(), direction, subject));
        store(subject, sample);
        return true;
    }

    private void store(int subject, Sample sample) {
        numbers.add(subject);
        numbers.add(sample.xM());
        numbers.add(sample.yM());
        numbers.add(sample.zM());
        numbers.add(sample.headingDeg());
        numbers.add(sample.speedMps());
        numbers.add(sample.accelerationMps2());
    }

    private Sample sample(int row) {
        int first = NUMBERS_PER_ROW * row;
        Subject subject = subjects.get((int) numbers.get(first));
        return new Sample(
                subject.type(),
                numbers.get(first + 1),
                numbers.get(first + 2),
                numbers.get(first + 3),
                numbers.get(first + 4),
                numbers.get(first + 5),
                numbers.get(first + 6),
                subject.size());
    }

    private void addTo(Step step, int row) {
        int subject = (int) numbers.get(NUMBERS_PER_ROW * row);
        if (subject == NOBODY) {
            return;
        }
        if (subjects.get(subject).isPerson()) {
            step.addPerson(subjects.get(subject).id(), sample(row));
        } else {
            step.add(subjects.get(subject).id(), sample(row), InputException::new);
        }
    }
}
