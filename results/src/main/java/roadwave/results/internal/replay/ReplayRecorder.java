package roadwave.results.internal.replay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.NetworkListener;
import roadwave.input.internal.text.Resources;
import roadwave.mobility.internal.DrivingListener;
import roadwave.mobility.internal.Fleet;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessListener;
import roadwave.results.internal.radio.MetricsSettings;
import roadwave.results.internal.radio.Window;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.results.internal.study.Json;

/** Follows a run, and writes it as replay.html. */
public final class ReplayRecorder implements Recorder {
    private static final long STEP_NS = 200 * Time.MILLISECOND_NS;
    private static final List<String> SCRIPTS = List.of(
            "recording",
            "story",
            "drawing",
            "camera",
            "scenery",
            "stage",
            "timeline",
            "charts",
            "senders",
            "controls",
            "player");

    private final Scheduler scheduler;
    private final Window window;
    private final MetricsSettings metrics;
    private final Scenery scenery;
    private final ObjectNode header = Json.object();
    private final ArrayNode blackouts = header.putArray("blackouts");
    private final Tape tape = new Tape();
    private final PlaceTrack places;
    private final DrivingTrack driving;

    public ReplayRecorder(Scheduler scheduler, Fleet fleet, Window window, MetricsSettings metrics, Scenery scenery) {
        this.scheduler = scheduler;
        this.window = window;
        this.metrics = metrics;
        this.scenery = scenery;
        places = new PlaceTrack(tape, fleet);
        driving = new DrivingTrack(tape, scheduler, fleet, metrics.deadlineNs());
        scheduler.every("record replay", Phase.OBSERVATION, 0, STEP_NS, () -> places.step(scheduler.nowNs()));
    }

    public AccessListener frameListener() {
        return new FrameTrack(tape, scheduler, metrics.rangeM());
    }

    public NetworkListener arrivalListener(Access access) {
        return new ArrivalTrack(tape, scheduler, access);
    }

    public DrivingListener drivingListener() {
        return driving;
    }

    /** Marks an {@code outage} fault. Empty lists stand for all radios. */
    public void markBlackout(long fromNs, long toNs, List<String> senders, List<String> receivers) {
        blackouts
                .addObject()
                .put("timeMs", fromNs / Time.MILLISECOND_NS)
                .put("untilMs", toNs / Time.MILLISECOND_NS)
                .put("text", "Every frame" + listed(" from ", senders) + listed(" to ", receivers) + " is lost");
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        if (window.toNs() % STEP_NS != 0) {
            places.step(window.toNs());
        }
        header.put("warmupMs", window.fromNs() / Time.MILLISECOND_NS);
        driving.finish(header);
        new SceneryWriter(places.visited(), places.origin()).write(scenery, header.putObject("scenery"));
        try (Writer out = output.open("replay.html")) {
            tape.finish(header);
            out.write(resource("replay.html") + "<style>\n" + resource("replay.css") + "</style>\n");
            // With no '<' in it, no id can end the script.
            out.write("<script type=\"application/json\" id=\"recording\">"
                    + header.toString().replace("<", "\\u003c") + "</script>\n<script>\n\"use strict\";\n");
            for (String script : SCRIPTS) {
                out.write(resource(script + ".js"));
            }
            out.write("</script>\n</html>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String listed(String preposition, List<String> ids) {
        return ids.isEmpty() ? "" : preposition + String.join(", ", ids);
    }

    private static String resource(String name) {
        return Resources.text(ReplayRecorder.class, name);
    }
}
