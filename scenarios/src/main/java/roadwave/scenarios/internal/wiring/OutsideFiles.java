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
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.channel.AntennaPatternFile;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.live.NamedFiles;
import roadwave.sumo.internal.live.SumoSetup;
import roadwave.sumo.internal.trace.PolygonFile;
import roadwave.sumo.internal.trace.Projection;
import roadwave.sumo.internal.trace.Trace;
import roadwave.sumo.internal.trace.TraceFile;
import roadwave.sumo.internal.trace.TypeFiles;

/** A study's traces, buildings and SUMO files. Each file is read through once, however many runs use it. */
final class OutsideFiles {
    private final Map<TraceFile.Reading, TraceFile> traces = new HashMap<>();
    private final Map<List<Path>, TypeFiles> typeFiles = new HashMap<>();
    private final Map<Placed, Town> towns = new HashMap<>();

    private final Map<List<?>, NamedFiles> sumoFiles = new HashMap<>();

    private record Placed(Path file, List<String> types, Optional<Projection> projection) {}

    private record Town(Buildings buildings, int count, Envelope extent, List<Path> files, List<String> notes) {}

    synchronized Optional<Trace> trace(ScenarioSettings settings) {
        return settings.trace()
                .map(trace -> new Trace(
                        trace,
                        traces.computeIfAbsent(
                                new TraceFile.Reading(
                                        trace.file(), trace.coordinates(), trace.setdest(), trace.trajectories()),
                                TraceFile::read),
                        typeFiles.computeIfAbsent(trace.vehicleTypes(), TypeFiles::new),
                        settings.vehicleTypes(),
                        settings.durationNs()));
    }

    synchronized Optional<SumoSetup> sumo(ScenarioSettings settings) {
        return settings.sumo()
                .map(sumo -> new SumoSetup(
                        sumo,
                        sumoFiles.computeIfAbsent(
                                List.of(sumo.config(), sumo.options()), unused -> new NamedFiles(sumo))));
    }

    /** What the files of vehicle types and buildings include. */
    synchronized List<Path> included(ScenarioSettings settings) {
        var files = new ArrayList<Path>();
        settings.trace().ifPresent(trace -> {
            files.addAll(typeFiles
                    .computeIfAbsent(trace.vehicleTypes(), TypeFiles::new)
                    .files());
            files.removeAll(trace.vehicleTypes());
        });
        town(settings).ifPresent(town -> town.files().stream().skip(1).forEach(files::add));
        return files;
    }

    Optional<Envelope> buildingsExtent(ScenarioSettings settings) {
        return town(settings).map(Town::extent);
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
    List<String> notes(ScenarioSettings settings, double durationS) {
        Optional<Trace> trace = trace(settings);
        var notes = new ArrayList<>(trace.map(Trace::notes).orElse(List.of()));
        sumo(settings).ifPresent(setup -> notes.addAll(setup.notes(durationS)));
        town(settings).ifPresent(town -> notes.addAll(town.notes()));
        settings.vehicleTypes().values().stream()
                .map(VehicleType::radio)
                .flatMap(radio -> radio.antennaPattern().stream()
                        .flatMap(file -> AntennaPatternFile.read(file, radio.antennaId()).notes().stream()
                                .map(note -> file.getFileName() + ": " + note)))
                .distinct()
                .forEach(notes::add);
        Optional<Envelope> buildings = buildingsExtent(settings);
        trace.ifPresent(replayed -> notes.addAll(
                FarAway.notes(settings, durationS, "the trace", replayed.file().extent(), buildings)));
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
                            var file = new PolygonFile(wanted, placed.projection());
                            Outlines polygons = file.outlines();
                            return new Town(
                                    new Buildings(polygons, 0, 0),
                                    polygons.count(),
                                    polygons.extent(),
                                    file.files(),
                                    file.notes());
                        }));
    }
}
