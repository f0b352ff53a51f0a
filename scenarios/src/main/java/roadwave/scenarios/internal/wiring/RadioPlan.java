package roadwave.scenarios.internal.wiring;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.channel.AntennaPatternFile;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.LinkBudget;
import roadwave.phy.internal.channel.Reach;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** What follows from all of a scenario's radios together: their antenna patterns, and how far a frame can matter. */
record RadioPlan(ScenarioSettings settings, Antennas antennas, LinkBudget bestCase) {
    private static final double FAINT_UNDER_NOISE_DB = 10;

    /** Carrier sense does not see the far field, so that must stay small beside its threshold. */
    private static final double FAINT_UNDER_BUSY_DB = 20;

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
            type.radio().txPowerDbm().ifPresent(powerDbm -> Decibels.requireLevel(key + ".txPower", powerDbm));
        });
        var antennas = new Antennas(patterns);
        double txPowerDbm = types.values().stream()
                .flatMapToDouble(type -> type.radio().txPowerDbm().stream())
                .reduce(settings.radio().txPowerDbm(), Math::max);
        DoubleSummaryStatistics heightsM =
                types.values().stream().mapToDouble(VehicleType::antennaHeightM).summaryStatistics();
        int mostAntennas = settings.receiverGroups().stream()
                .mapToInt(
                        group -> 1 + group.antennaIds(settings.roadsideUnits()).size())
                .max()
                .orElse(1);
        var bestCase = new LinkBudget(
                settings.channel(),
                settings.radio().frequencyHz(),
                txPowerDbm + 2 * antennas.highestGainDb() + Decibels.of(mostAntennas),
                List.of(heightsM.getMin(), heightsM.getMax()));
        return new RadioPlan(settings, antennas, bestCase);
    }

    Channel.Use use() {
        RadioSettings radio = settings.radio();
        Hearing hearing = settings.hearing();
        // The channel is coarse only under this level, so a deaf receiver must not lift it far above the noise.
        double decodableDbm = Math.min(hearing.sensitivityDbm(), hearing.noiseDbm() + FAINT_UNDER_NOISE_DB);
        return new Channel.Use(
                radio.frequencyHz(),
                reach(),
                Decibels.toRatio(radio.weakestSignalDbm(hearing)),
                Decibels.toRatio(decodableDbm),
                radio.exact());
    }

    /** It follows from the radio and the channel alone, so that what is measured changes no event. */
    Reach reach() {
        RadioSettings radio = settings.radio();
        if (radio.interferenceRadiusM().isPresent()) {
            return new Reach(radio.interferenceRadiusM().getAsDouble(), true);
        }
        if (radio.exact()) {
            return new Reach(Double.POSITIVE_INFINITY, false);
        }
        Hearing hearing = settings.hearing();
        double faintDbm = Math.min(hearing.noiseDbm() - FAINT_UNDER_NOISE_DB, hearing.busyDbm() - FAINT_UNDER_BUSY_DB);
        double radiusM = bestCase.interferenceRadiusM(
                Math.min(hearing.busyDbm(), hearing.sensitivityDbm()), faintDbm, radio.weakestSignalDbm(hearing));
        return new Reach(radiusM, false);
    }

    List<String> notes() {
        Reach reach = reach();
        if (reach.isCutOff()
                || reach.radiusM() >= settings.metrics().rangeM()
                || new Roster(settings).mostRadios() <= Reach.FEW_RADIOS) {
            return List.of();
        }
        return List.of("metrics.range reaches beyond the interference radius of " + Math.round(reach.radiusM())
                + " m. Among over " + Reach.FEW_RADIOS + " radios, a delivery of under 0.003 out there may read as 0;"
                + " radio.exact works it out");
    }

    /** The built-in types of 3GPP count only where they are named, or their low antenna would enter every budget. */
    private static boolean isSpare(String name, VehicleType type, Set<String> named) {
        return name.startsWith("3gpp-")
                && !named.contains(name)
                && type.radio().txPowerDbm().isEmpty()
                && type.radio().bitrateBps().isEmpty();
    }
}
