package roadwave.results.internal.radio;

import java.util.Locale;
import roadwave.engine.internal.EventLog;
import roadwave.engine.internal.Phase;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** events.csv: every event of the run, in order. */
public final class EventFile implements EventLog, Recorder {
    private final CsvWriter table;

    public EventFile(RunOutput output) {
        table = output.table("events.csv", "time_s", "phase", "event");
    }

    @Override
    public void event(long timeNs, Phase phase, String name) {
        table.seconds(timeNs)
                .text(phase.name().toLowerCase(Locale.ROOT))
                .text(name)
                .endRow();
    }

    @Override
    public void close() {
        table.close();
    }
}
