package roadwave.scenarios.internal.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Outlines;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.live.SumoSetup;
import roadwave.sumo.internal.trace.PolygonFile;
import roadwave.sumo.internal.trace.Projection;
import roadwave.sumo.internal.trace.Trace;
import roadwave.sumo.internal.trace.TraceFile;

/** A study's traces and buildings. Each file is read through once, however many runs use it. */
final class OutsideFiles {
    private final Map<TraceFile.Reading, TraceFile> traces = new HashMap<>();
    private final Map<Placed, Town> towns = new HashMap<>();

    private record Placed(Path file, List<String> types, Optional<Projection> projection) {}

    private record Town(Buildings buildings, int count, Envelope extent) {}

    synchronized Optional<Trace> trace(ScenarioSettings settings) {
        return settings.trace()
                .map(trace -> new Trace(
                        trace,
                        traces.computeIfAbsent(
                                new TraceFile.Reading(trace.file(), trace.coordinates(), trace.setdest()),
                                TraceFile::new),
                        settings.vehicleTypes()));
    }

    Buildings buildings(ScenarioSettings settings) {
        return settings.buildings()
                .flatMap(wanted -> town(settings)
                        .map(town -> town.buildings().withLosses(wanted.wallLossDb(), wanted.interiorLossDbPerM())))
                .orElse(Buildings.NONE);
    }

    List<String> summaries(ScenarioSettings settings) {
        return Stream.concat(
                        trace(settings).map(Trace::summary).stream(),
                        town(settings)
                                .map(town -> String.format(
                                        Locale.ROOT,
                                        "Buildings: %d; x from %.0f m to %.0f m, y from %.0f m to %.0f m",
                                        town.count(),
                                        town.extent().getMinX(),
                                        town.extent().getMaxX(),
                                        town.extent().getMinY(),
                                        town.extent().getMaxY()))
                                .stream())
                .toList();
    }

    /** Reads every file, and returns what the user should know about them. */
    List<String> notes(ScenarioSettings settings) {
        Optional<Trace> trace = trace(settings);
        var notes = new ArrayList<>(trace.map(Trace::notes).orElse(List.of()));
        settings.sumo().ifPresent(sumo -> notes.addAll(new SumoSetup(sumo).notes()));
        town(settings)
                .filter(town -> trace.isPresent()
                        && town.extent().distance(trace.get().file().extent())
                                > settings.metrics().rangeM())
                .ifPresent(
                        town -> notes.add(
                                "the buildings lie far from every vehicle of the trace; are both files in the same coordinates?"));
        return notes;
    }

    private synchronized Optional<Town> town(ScenarioSettings settings) {
        return settings.buildings()
                .map(wanted -> towns.computeIfAbsent(
                        new Placed(
                                wanted.file(),
                                wanted.types(),
                                trace(settings).flatMap(trace -> trace.file().projection())),
                        placed -> {
                            Outlines polygons = PolygonFile.read(wanted, placed.projection());
                            return new Town(new Buildings(polygons, 0, 0), polygons.count(), polygons.extent());
                        }));
    }
}
