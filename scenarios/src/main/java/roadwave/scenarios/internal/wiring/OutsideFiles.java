package roadwave.scenarios.internal.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Outlines;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.channel.AntennaPatternFile;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.SourceFiles;
import roadwave.sumo.internal.Town;
import roadwave.sumo.internal.live.SumoSetup;
import roadwave.sumo.internal.trace.Trace;

/** What a scenario takes from files other than its own, read once for a whole study. */
final class OutsideFiles {
    private final SourceFiles sources = new SourceFiles();
    private final IdentityHashMap<Town, Buildings> byTown = new IdentityHashMap<>();

    Optional<Trace> trace(ScenarioSettings settings) {
        return settings.trace().map(trace -> sources.trace(trace, settings.vehicleTypes(), settings.durationNs()));
    }

    Optional<SumoSetup> sumo(ScenarioSettings settings) {
        return settings.sumo().map(sources::sumo);
    }

    /** What the files of vehicle types and buildings include. */
    List<Path> included(ScenarioSettings settings) {
        var files = new ArrayList<>(settings.trace().map(sources::includedBy).orElse(List.of()));
        town(settings).ifPresent(town -> town.files().stream().skip(1).forEach(files::add));
        return files;
    }

    Optional<Envelope> buildingsExtent(ScenarioSettings settings) {
        return town(settings).map(town -> town.outlines().extent());
    }

    Outlines outlines(ScenarioSettings settings) {
        return town(settings).map(Town::outlines).orElseGet(Outlines::new);
    }

    Buildings buildings(ScenarioSettings settings) {
        return settings.buildings()
                .flatMap(wanted -> town(settings)
                        .map(town -> buildingsOf(town).withLosses(wanted.wallLossDb(), wanted.interiorLossDbPerM())))
                .orElse(Buildings.NONE);
    }

    List<String> summaries(ScenarioSettings settings) {
        return Stream.concat(trace(settings).map(Trace::summary).stream(), town(settings).map(Town::summary).stream())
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
        trace.ifPresent(replayed ->
                notes.addAll(FarAway.notes(settings, durationS, "the trace", replayed.extent(), buildings)));
        return notes;
    }

    private Optional<Town> town(ScenarioSettings settings) {
        return settings.buildings().map(wanted -> sources.town(wanted, settings.trace()));
    }

    private synchronized Buildings buildingsOf(Town town) {
        return byTown.computeIfAbsent(town, unused -> new Buildings(town.outlines(), 0, 0));
    }
}
