package roadwave.sumo.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import roadwave.mobility.internal.VehicleType;
import roadwave.sumo.internal.live.NamedFiles;
import roadwave.sumo.internal.live.SumoSettings;
import roadwave.sumo.internal.live.SumoSetup;
import roadwave.sumo.internal.trace.BuildingSettings;
import roadwave.sumo.internal.trace.PolygonFile;
import roadwave.sumo.internal.trace.Projection;
import roadwave.sumo.internal.trace.Trace;
import roadwave.sumo.internal.trace.TraceFile;
import roadwave.sumo.internal.trace.TraceSettings;
import roadwave.sumo.internal.trace.TraceTypes;
import roadwave.sumo.internal.trace.TypeFiles;

/** A study's traces, polygons and SUMO files. Each is read through once, however many runs use it. */
public final class SourceFiles {
    private final Map<TraceFile.Reading, TraceFile> traces = new HashMap<>();
    private final Map<List<Path>, TypeFiles> typeFiles = new HashMap<>();
    private final Map<Placed, Town> towns = new HashMap<>();
    private final Map<List<?>, NamedFiles> sumoFiles = new HashMap<>();

    private record Placed(Path file, List<String> types, Optional<Projection> projection) {}

    /** A type by its SUMO name, where no file defines it. */
    public static VehicleType typeOf(String name, Map<String, VehicleType> scenarioTypes) {
        return new TraceTypes(scenarioTypes).of(name);
    }

    public synchronized Trace trace(
            TraceSettings trace, Map<String, VehicleType> scenarioTypes, OptionalLong durationNs) {
        return new Trace(trace, file(trace), typeFiles(trace), scenarioTypes, durationNs);
    }

    public synchronized SumoSetup sumo(SumoSettings sumo) {
        return new SumoSetup(
                sumo,
                sumoFiles.computeIfAbsent(List.of(sumo.config(), sumo.options()), unused -> new NamedFiles(sumo)));
    }

    /** What the trace's files of vehicle types include. */
    public synchronized List<Path> includedBy(TraceSettings trace) {
        var files = new ArrayList<>(typeFiles(trace).files());
        files.removeAll(trace.vehicleTypes());
        return files;
    }

    /** Buildings in degrees are projected as the trace is. The same buildings give the same object. */
    public synchronized Town town(BuildingSettings wanted, Optional<TraceSettings> trace) {
        Optional<Projection> projection = trace.map(this::file).flatMap(TraceFile::projection);
        return towns.computeIfAbsent(new Placed(wanted.file(), wanted.types(), projection), unused -> {
            var file = new PolygonFile(wanted, projection);
            return new Town(file.outlines(), file.files(), file.notes());
        });
    }

    private TraceFile file(TraceSettings trace) {
        return traces.computeIfAbsent(
                new TraceFile.Reading(trace.file(), trace.coordinates(), trace.setdest(), trace.trajectories()),
                TraceFile::read);
    }

    private TypeFiles typeFiles(TraceSettings trace) {
        return typeFiles.computeIfAbsent(trace.vehicleTypes(), TypeFiles::new);
    }
}
