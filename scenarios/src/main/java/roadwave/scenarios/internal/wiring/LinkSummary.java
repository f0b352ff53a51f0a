package roadwave.scenarios.internal.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import roadwave.engine.internal.Time;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.LoneLink;
import roadwave.phy.internal.channel.Reach;
import roadwave.scenarios.internal.settings.CamSizes;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.SourceFiles;
import roadwave.sumo.internal.trace.Trace;

/** The link budgets that {@code check} prints: what a run of two such radios alone, one behind the other, gives. */
final class LinkSummary {
    private static final int MOST_KINDS = 6;
    private static final double LEVEL_STEP_DB = 0.01;
    private static final double LEVEL_SPAN_DB = 100;

    private final ScenarioSettings settings;
    private final Antennas antennas;
    private final Reach reach;
    private final Roster roster;
    private final CamSizes sizes;

    /** One kind of radio. {@code typeName} is the name under which it may have an antenna pattern. */
    private record Kind(String label, String typeName, VehicleType type) {}

    LinkSummary(RadioPlan plan) {
        settings = plan.settings();
        antennas = plan.antennas();
        reach = plan.reach();
        roster = new Roster(settings);
        sizes = new CamSizes(settings.cam());
    }

    List<String> lines(Optional<Trace> trace) {
        var lines = new ArrayList<String>();
        List<Kind> vehicles = vehicleKinds(trace);
        vehicles.stream()
                .limit(MOST_KINDS)
                .forEach(kind -> describe("between two of " + kind.label(), kind, kind, lines));
        unitKinds().stream().limit(MOST_KINDS).forEach(unit -> {
            Kind other = vehicles.isEmpty() ? unit : vehicles.get(0);
            describe(
                    "from " + unit.label() + " to " + (vehicles.isEmpty() ? "one like it" : other.label()),
                    unit,
                    other,
                    lines);
        });
        lines.add("All with no other frames, faults or buildings; " + describeReach());
        return lines;
    }

    private String describeReach() {
        if (Double.isInfinite(reach.radiusM())) {
            return "every link is worked out singly";
        }
        return format("interference radius %.0f m", reach.radiusM())
                + (reach.isCutOff()
                        ? ""
                        : ", beyond which frames count as a sum among over " + Reach.FEW_RADIOS + " radios");
    }

    /** SUMO tells its types only once it runs, so its default car stands for them. */
    private List<Kind> vehicleKinds(Optional<Trace> trace) {
        var kinds = new ArrayList<Kind>();
        roster.types(Roster.Group::hasRadios)
                .forEach(name -> kinds.add(new Kind("type " + name, name, roster.type(name))));
        trace.map(Trace::vehicleTypes)
                .orElse(Map.of())
                .forEach((name, type) -> kinds.add(new Kind("the trace's type " + Typed.quote(name), name, type)));
        if (settings.sumo().isPresent()) {
            String name = "DEFAULT_VEHTYPE";
            kinds.add(new Kind("SUMO's default type", name, SourceFiles.typeOf(name, settings.vehicleTypes())));
        }
        return kinds;
    }

    /** The first unit stands for all that are like it. */
    private List<Kind> unitKinds() {
        Map<VehicleType, Kind> kinds = new LinkedHashMap<>();
        for (RoadsideUnit unit : settings.roadsideUnits()) {
            kinds.putIfAbsent(unit.asType(), new Kind("roadside unit " + unit.id(), "", unit.asType()));
        }
        return List.copyOf(kinds.values());
    }

    private void describe(String title, Kind sender, Kind other, List<String> lines) {
        double txPowerDbm =
                sender.type().radio().txPowerDbm().orElse(settings.radio().txPowerDbm());
        Waveform waveform = settings.waveformOf(sender.type().radio());
        double gainDb = antennas.gainDb(sender.typeName(), 0) + antennas.gainDb(other.typeName(), 180);
        double neededDbm = neededDbm(waveform);
        lines.add("Link budget " + title + ": "
                + (Double.isNaN(neededDbm)
                        ? "none, since the errors lose over half the frames at any power"
                        : format(
                                "%.1f dB (%.1f dBm sent, %s%.1f dBm needed at %s)",
                                txPowerDbm + gainDb - neededDbm,
                                txPowerDbm,
                                gainDb == 0 ? "" : format("%.1f dB from the antennas in line, ", gainDb),
                                neededDbm,
                                waveform.name())));
        var ends = new LoneLink.Ends(
                txPowerDbm + gainDb,
                settings.radio().frequencyHz(),
                sender.type().antennaHeightM(),
                other.type().antennaHeightM());
        lines.add(describeState(false, ends, waveform));
        if (settings.channel().hasOlosCurve()) {
            lines.add(describeState(true, ends, waveform));
        }
        lines.add("  " + describeAirtime(waveform));
    }

    private String describeState(boolean obstructed, LoneLink.Ends ends, Waveform waveform) {
        var link = new LoneLink(settings.channel(), ends, obstructed, powerDbm -> delivery(powerDbm, waveform));
        double withinM = reach.isCutOff() ? Math.min(reach.radiusM(), LoneLink.FARTHEST_M) : LoneLink.FARTHEST_M;
        LoneLink.Reach halfReach = link.halfDeliveryReach(withinM);
        String half = halfReach.lastM() == 0
                ? "fewer than half the CAMs arrive at any distance"
                : format("half the CAMs arrive at %.0f m", halfReach.lastM())
                        + (halfReach.lastM() == withinM ? ", the farthest that is worked out" : "")
                        + (halfReach.firstM() < halfReach.lastM()
                                ? format(", with dips from %.0f m on", halfReach.firstM())
                                : "");
        return format(
                "  %s: mean power %.1f dBm at 100 m, shadowing %.2f dB; %s",
                obstructed ? "OLoS" : "LoS",
                link.meanPowerDbm(100),
                settings.channel().sigmaDb(obstructed),
                half);
    }

    private String describeAirtime(Waveform waveform) {
        double meanBytes = sizes.mean(bytes -> bytes);
        if (!roster.sendsCams()) {
            return format("no CAMs are sent; the distances are for messages of %.0f B", meanBytes);
        }
        int smallest = sizes.bytes().getMin();
        int largest = sizes.bytes().getMax();
        if (waveform.allocation(smallest).isPresent()) {
            return IntStream.of(smallest, largest)
                    .distinct()
                    .mapToObj(bytes -> "a CAM of " + bytes + " B takes "
                            + waveform.allocation(bytes).orElseThrow())
                    .collect(Collectors.joining("; "));
        }
        double meanNs = sizes.mean(bytes -> (double) waveform.airtimeNs(bytes));
        long shortestUs = waveform.airtimeNs(smallest) / Time.MICROSECOND_NS;
        long longestUs = waveform.airtimeNs(largest) / Time.MICROSECOND_NS;
        return format("a CAM of %.0f B is on air for %.0f us", meanBytes, meanNs / Time.MICROSECOND_NS)
                + (shortestUs == longestUs ? "" : format(" on average, from %d to %d us", shortestUs, longestUs));
    }

    /** The least steady power at which half the CAMs arrive; NaN if there is none. */
    private double neededDbm(Waveform waveform) {
        double fromDbm = settings.hearing().sensitivityDbm();
        return DoubleStream.iterate(
                        fromDbm, levelDbm -> levelDbm < fromDbm + LEVEL_SPAN_DB, levelDbm -> levelDbm + LEVEL_STEP_DB)
                .filter(levelDbm -> delivery(levelDbm, waveform) >= 0.5)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double delivery(double powerDbm, Waveform waveform) {
        return sizes.mean(bytes -> waveform.delivery(powerDbm, bytes));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
