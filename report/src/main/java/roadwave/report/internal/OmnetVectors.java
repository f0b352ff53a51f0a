package roadwave.report.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roadwave.report.internal.VectorFile.Sink;
import roadwave.report.internal.VectorFile.Vector;
import roadwave.results.internal.study.StoredTable;

/**
 * Reads a run's tables as the vectors that Plexe records.
 *
 * <p>Plexe's scripts join a vehicle's vectors by event number and by their place among the vectors of one name. So the
 * values of one row share an event, members come first, and a member with nothing ahead has Plexe's values for that.
 */
final class OmnetVectors {
    static final String NETWORK = "Highway";

    private static final String COMMAND = "commanded_acceleration_mps2";
    private static final List<Signal> MOTION = List.of(
            new Signal("speed_mps", "speed", "mps", ""),
            new Signal("acceleration_mps2", "acceleration", "mpsps", ""),
            new Signal(COMMAND, "controllerAcceleration", "mpsps", ""),
            new Signal("gap_m", "distance", "m", "-1"),
            new Signal("relative_speed_mps", "relativeSpeed", "mps", "0"),
            new Signal("x_m", "posx", "m", ""),
            new Signal("y_m", "posy", "m", ""));
    private static final Vector BUSY_RATIO = new Vector(Long.MAX_VALUE - 2, NETWORK, "channelBusyRatio", "");
    private static final Vector PATH_LOSS = new Vector(Long.MAX_VALUE - 1, NETWORK + ".link", "pathLoss", "dB");
    private static final Vector SHADOWING = new Vector(Long.MAX_VALUE, NETWORK + ".link", "shadowing", "dB");

    private final Path runFolder;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final int memberCount;
    private long event;
    private boolean lacksControlColumns;

    private record Signal(String column, String name, String unit, String ifNothingAhead) {}

    private record Node(int index, String module) {
        Vector vector(int place, String name, String unit) {
            return new Vector(index * (MOTION.size() + 1L) + place, module, name, unit);
        }
    }

    OmnetVectors(Path runFolder) {
        this.runFolder = runFolder;
        StoredTable.forEachRow(runFolder.resolve("members.csv"), row -> node(row.text("id")));
        memberCount = nodes.size();
    }

    void forEachSample(Sink sink) {
        event = 0;
        String motion = StoredTable.exists(runFolder.resolve("vehicles.csv")) ? "vehicles.csv" : "member-series.csv";
        StoredTable.forEachRow(runFolder.resolve(motion), row -> addMotion(sink, row));
        StoredTable.forEachRow(runFolder.resolve("cbr.csv"), row -> {
            add(sink, BUSY_RATIO, row, row.text("cbr"));
            event++;
        });
        StoredTable.forEachRow(runFolder.resolve("link.csv"), row -> {
            add(sink, PATH_LOSS, row, row.text("path_loss_db"));
            add(sink, SHADOWING, row, row.text("shadowing_db"));
            event++;
        });
    }

    /** Complete once the samples have been read. */
    List<String> vehicleIds() {
        return List.copyOf(nodes.keySet());
    }

    /** Known once the samples have been read. */
    boolean lacksControlColumns() {
        return lacksControlColumns;
    }

    String module(String vehicleId) {
        return node(vehicleId).module();
    }

    private void addMotion(Sink sink, StoredTable row) {
        Node node = node(row.text("id"));
        lacksControlColumns |= !row.has(COMMAND);
        // For a vehicle that no platoon controls, an empty gap may be one that nobody measured.
        boolean hasRadar = row.has(COMMAND) ? !row.text(COMMAND).isEmpty() : node.index() < memberCount;
        boolean seesNothing = hasRadar && row.text("gap_m").isEmpty();
        for (int place = 0; place < MOTION.size(); place++) {
            Signal signal = MOTION.get(place);
            if (row.has(signal.column())) {
                String cell = row.text(signal.column());
                add(
                        sink,
                        node.vector(place, signal.name(), signal.unit()),
                        row,
                        cell.isEmpty() && seesNothing ? signal.ifNothingAhead() : cell);
            }
        }
        add(sink, node.vector(MOTION.size(), "nodeId", ""), row, Integer.toString(node.index()));
        event++;
    }

    private void add(Sink sink, Vector vector, StoredTable row, String value) {
        if (!value.isEmpty()) {
            sink.add(vector, event, row.text("time_s"), value);
        }
    }

    private Node node(String vehicleId) {
        return nodes.computeIfAbsent(
                vehicleId, unused -> new Node(nodes.size(), NETWORK + ".node[" + nodes.size() + "].appl"));
    }
}
