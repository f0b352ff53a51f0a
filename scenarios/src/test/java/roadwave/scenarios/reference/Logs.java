package roadwave.scenarios.reference;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roadwave.scenarios.Ran;
import roadwave.scenarios.Ran.Row;

/** All that the reference may know of a run: its scenario and its logs. */
final class Logs {
    /** A CAM and its fate. */
    static final class Cam {
        final int sequence;
        final double generatedS;
        /** When its last frame ended, or it was dropped. */
        double doneS = Double.POSITIVE_INFINITY;

        boolean sent;
        boolean droppedByCongestionControl;
        /** Those who decoded it and lost it to no fault, even if a delay holds it back beyond the end. */
        final List<String> receivers = new ArrayList<>();

        Cam(int sequence, double generatedS) {
            this.sequence = sequence;
            this.generatedS = generatedS;
        }
    }

    record Reception(double timeS, Cam cam) {}

    /** A frame as it is sent. Only a sidelink's has subchannels. */
    record Sending(Span onAir, double firstSubchannel, double subchannels) {
        static Sending of(Row frame) {
            var onAir = new Span(frame.number("time_s"), frame.number("end_s"));
            return new Sending(onAir, frame.number("subchannel"), frame.number("subchannels"));
        }
    }

    /** A frame as it reaches one radio. */
    record Signal(Sending sending, double powerDbm) {}

    private record Link(String sender, String receiver) {}

    private record FrameId(String sender, String timeS) {
        static FrameId of(Row row) {
            return new FrameId(row.text("sender"), row.text("time_s"));
        }
    }

    final RandomScenario scenario;
    final Map<String, Track> tracks = new TreeMap<>();
    final List<Row> messages;
    final List<Row> platoonLog;
    final List<Row> crashes;
    private final Map<String, List<Cam>> cams = new HashMap<>();
    private final Map<Link, List<Reception>> receptions = new HashMap<>();
    private final Map<String, List<Sending>> transmissions = new HashMap<>();
    private final Map<String, List<Signal>> signals = new HashMap<>();

    Logs(RandomScenario scenario, Ran run) {
        this.scenario = scenario;
        messages = run.rows("messages.csv");
        platoonLog = run.rows("platoon-log.csv");
        crashes = run.rows("crashes.csv");
        readTracks(run.rows("vehicles.csv"));
        run.rows("cams.csv").forEach(this::readCamEvent);
        readFrames(run.rows("transmissions.csv"), run.rows("frames.csv"));
    }

    List<Track> vehicles() {
        return tracks.values().stream()
                .filter(track -> !track.id.equals(RandomScenario.ROADSIDE_UNIT))
                .toList();
    }

    List<Track> radios() {
        return tracks.values().stream()
                .filter(track -> scenario.hasRadio(track.id))
                .toList();
    }

    /** The measured time, summed over radios. */
    double radioTimeS() {
        return radios().stream()
                .mapToDouble(radio -> radio.life().within(scenario.measured).lengthS())
                .sum();
    }

    /** In the order of their sequence numbers, which start at 0. */
    List<Cam> cams(String sender) {
        return listOf(cams, sender);
    }

    List<Reception> receptions(String sender, String receiver) {
        return listOf(receptions, new Link(sender, receiver));
    }

    List<Sending> transmissions(String sender) {
        return listOf(transmissions, sender);
    }

    List<Signal> signals(String receiver) {
        return listOf(signals, receiver);
    }

    private void readTracks(List<Row> rows) {
        rows.stream().collect(groupingBy(row -> row.text("id"), toList())).forEach((id, own) -> {
            int firstStep = Track.step(own.get(0).number("time_s"));
            List<Track.State> states = own.stream().map(Track.State::of).toList();
            tracks.put(id, new Track(id, scenario.size(id), firstStep, states));
        });
        var standing = new Track.State(scenario.roadsideUnit, 0, 0, 0, Double.NaN);
        List<Track.State> always = Collections.nCopies(scenario.lastStep() + 1, standing);
        tracks.put(
                RandomScenario.ROADSIDE_UNIT, new Track(RandomScenario.ROADSIDE_UNIT, new Track.Size(0, 0), 0, always));
    }

    private void readCamEvent(Row row) {
        List<Cam> own = cams(row.text("sender"));
        int sequence = (int) row.number("sequence");
        double timeS = row.number("time_s");
        switch (row.text("event")) {
            case "generated" -> own.add(sequence, new Cam(sequence, timeS));
            case "received" ->
                receptions(row.text("sender"), row.text("receiver")).add(new Reception(timeS, own.get(sequence)));
            default -> {
                own.get(sequence).doneS = timeS;
                own.get(sequence).sent = row.text("event").equals("sent");
                own.get(sequence).droppedByCongestionControl = row.text("event").equals("congestion_control");
            }
        }
    }

    private void readFrames(List<Row> sent, List<Row> arrivals) {
        Map<FrameId, Row> frames = new HashMap<>();
        for (Row frame : sent) {
            frames.put(FrameId.of(frame), frame);
            transmissions(frame.text("sender")).add(Sending.of(frame));
        }
        for (Row arrival : arrivals) {
            Row frame = frames.get(FrameId.of(arrival));
            signals(arrival.text("receiver")).add(new Signal(Sending.of(frame), arrival.number("rx_power_dbm")));
            if (arrival.text("outcome").equals("received")
                    && !frame.text("cam_sequence").isEmpty()) {
                Cam cam = cams(frame.text("sender")).get((int) frame.number("cam_sequence"));
                cam.receivers.add(arrival.text("receiver"));
            }
        }
    }

    private static <K, V> List<V> listOf(Map<K, List<V>> lists, K key) {
        return lists.computeIfAbsent(key, unused -> new ArrayList<>());
    }
}
