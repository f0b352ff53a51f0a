package roadwave.sumo.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose rows are in order of time, read as it is needed. */
final class TableSteps implements StepSource {
    private final TraceRows rows;
    private @Nullable Step open;

    /** The table needs {@link SortedTable}. */
    static final class OutOfOrder extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    TableSteps(TraceRows rows) {
        this.rows = rows;
    }

    @Override
    public @Nullable Step next() {
        for (TraceRows.Row row = rows.next(); row != null; row = rows.next()) {
            Step before = open;
            if (before != null && row.timeNs() < before.timeNs()) {
                throw new OutOfOrder();
            }
            Step step = before == null || row.timeNs() > before.timeNs() ? new Step(row.timeNs()) : before;
            open = step;
            add(row, step);
            if (before != null && before.timeNs() < step.timeNs()) {
                return before;
            }
        }
        Step last = open;
        open = null;
        return last;
    }

    @Override
    public List<String> notes() {
        return rows.notes();
    }

    @Override
    public void close() {
        rows.close();
    }

    private void add(TraceRows.Row row, Step step) {
        Sample sample = row.sample();
        if (sample == null) {
            return;
        }
        if (row.isPerson()) {
            step.addPerson(row.id(), sample);
        } else if (sample.equals(step.samples().get(row.id()))) {
            rows.skipRepeat();
        } else {
            step.add(row.id(), sample, rows::error);
        }
    }
}
