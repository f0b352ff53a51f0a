package roadwave.scenarios.internal.wiring;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.channel.AntennaPatternFile;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.LinkBudget;
import roadwave.phy.internal.medium.DistantSignals;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** What follows from all of a scenario's radios together: their antenna patterns, and how far a frame can matter. */
record RadioPlan(ScenarioSettings settings, Antennas antennas, LinkBudget bestCase) {
    static RadioPlan of(ScenarioSettings settings) {
        var types = new LinkedHashMap<String, VehicleType>();
        var patterns = new HashMap<String, SortedMap<Double, Double>>();
        Set<String> named = new Roster(settings).types(group -> true);
        settings.vehicleTypes().forEach((name, type) -> {
            if (!isSpare(name, type, named)) {
                types.put("vehicleTypes." + name, type.withUsualAntenna(name));
            }
            type.radio()
                    .antennaPattern()
                    .ifPresent(file -> patterns.put(
                            name,
                            AntennaPatternFile.read(file, type.radio().antennaId())
                                    .gainsDb()));
        });
        for (int unit = 0; unit < settings.roadsideUnits().size(); unit++) {
            types.put(
                    "roadsideUnits." + unit, settings.roadsideUnits().get(unit).asType());
        }
        types.forEach((key, type) -> {
            type.radio().bitrateBps().ifPresent(bitrateBps -> OfdmRate.of(key + ".bitrate", bitrateBps));
            type.radio().txPowerDbm().ifPresent(powerDbm -> RadioSettings.requireLevel(key + ".txPower", powerDbm));
        });
        var antennas = new Antennas(patterns);
        double txPowerDbm = types.values().stream()
                .flatMapToDouble(type -> type.radio().txPowerDbm().stream())
                .reduce(settings.radio().txPowerDbm(), Math::max);
        DoubleSummaryStatistics heightsM =
                types.values().stream().mapToDouble(VehicleType::antennaHeightM).summaryStatistics();
        var bestCase = new LinkBudget(
                settings.channel(),
                settings.radio().frequencyHz(),
                txPowerDbm + 2 * antennas.highestGainDb(),
                List.of(heightsM.getMin(), heightsM.getMax()));
        return new RadioPlan(settings, antennas, bestCase);
    }

    /** Unless the scenario sets it, never less than the range of the metrics, so that no measured pair is cut off. */
    double radiusM() {
        RadioSettings radio = settings.radio();
        double sensedDbm =
                Math.min(RadioSettings.ETSI_BUSY_DBM, Math.min(radio.sensitivityDbm(), radio.ccaThresholdDbm()));
        return radio.interferenceRadiusM()
                .orElseGet(() -> Math.max(
                        settings.metrics().rangeM() + 1,
                        bestCase.interferenceRadiusM(sensedDbm, radio.weakestSignalDbm())));
    }

    /** Distant means a little beyond both the metrics' range and the mean reach in a crowd, where links are obstructed. */
    DistantSignals.Policy distantSignals() {
        double reachM = bestCase.meanReachM(true, settings.radio().sensitivityDbm());
        return settings.channel().changesSlowly()
                ? new DistantSignals.Policy(
                        1.02 * Math.max(settings.metrics().rangeM(), reachM),
                        settings.radio().distantRefreshNs())
                : DistantSignals.Policy.NEVER;
    }

    /** The built-in types of 3GPP count only where they are named, or their low antenna would enter every budget. */
    private static boolean isSpare(String name, VehicleType type, Set<String> named) {
        return name.startsWith("3gpp-")
                && !named.contains(name)
                && type.radio().txPowerDbm().isEmpty()
                && type.radio().bitrateBps().isEmpty();
    }
}
