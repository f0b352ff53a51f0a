package roadwave.scenarios.internal.settings;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import roadwave.engine.internal.Time;
import roadwave.facilities.CongestionControl;
import roadwave.facilities.internal.ApplicationSettings;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mac80211p.internal.MacSettings;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.highway.DrivingSettings;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.access.Offer;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.results.internal.radio.MetricsSettings;
import roadwave.sumo.internal.live.SumoSettings;
import roadwave.sumo.internal.trace.BuildingSettings;
import roadwave.sumo.internal.trace.TraceSettings;

/** Everything that defines one run. */
public record ScenarioSettings(
        @Setting(unit = NANOSECOND, range = POSITIVE, doc = "Simulated time; required unless a trace sets it.")
        OptionalLong durationNs,

        @Setting(unit = NANOSECOND, orElse = "0 s", range = NOT_NEGATIVE, doc = "Metrics start here.")
        long warmupNs,

        @Setting(orElse = "1", doc = "Every random stream derives from it.")
        long seed,

        @Setting(doc = "Replaces some of the draws, as in the scenario that rareEvent saves.")
        Optional<ReseedSettings> reseed,

        @Setting(
                orElse = VehicleType.BUILT_IN,
                doc = "Types by name; car, truck and those of 3GPP TR 37.885 exist by default.")
        Map<String, VehicleType> vehicleTypes,

        @Setting(inline = true) DrivingSettings driving,
        @Setting(doc = "Vehicles that move as a file says.") Optional<TraceSettings> trace,

        @Setting(doc = "Vehicles that a running SUMO moves.")
        Optional<SumoSettings> sumo,

        @Setting(doc = "Buildings that attenuate links.") Optional<BuildingSettings> buildings,
        @Setting(orElse = "[]", doc = "Fixed radios.") List<RoadsideUnit> roadsideUnits,

        @Setting(orElse = "[]", doc = "Roadside units that act as one receiver.")
        List<ReceiverGroup> receiverGroups,

        @Setting(orElse = "{}", doc = "The transceiver.") RadioSettings radio,

        @Setting(orElse = "{}", doc = "Path loss, obstruction, shadowing and fading.")
        ChannelSettings channel,

        @Setting(orElse = "ieee80211p", doc = "The access technology.")
        AccessModel access,

        @Setting(orElse = "{}", doc = "Medium access.") MacSettings mac,

        @Setting(orElse = "{}", doc = "Cooperative awareness messages.")
        CamSettings cam,

        @Setting(orElse = "none", doc = "Congestion control.")
        CongestionControl dcc,

        @Setting(orElse = "[]", doc = "Programs that run on the nodes.")
        List<ApplicationSettings> applications,

        @Setting(orElse = "[]", doc = "Loss and delay on top of the channel's own.")
        List<FaultSettings> faults,

        @Setting(orElse = "{}", doc = "Which pairs are measured, and how finely.")
        MetricsSettings metrics,

        @Setting(orElse = "[]", doc = "Logs to write beside the results.")
        List<Recording> record,

        @Setting(unit = NANOSECOND, orElse = "100 ms", range = POSITIVE, doc = "Time between the rows of vehicles.csv.")
        long recordIntervalNs) {

    public ScenarioSettings {
        // A vType named car takes its antenna from here only if the user has placed it, so there it stays open.
        if (trace.isEmpty() && sumo.isEmpty()) {
            var resolved = new TreeMap<>(vehicleTypes);
            resolved.replaceAll((name, type) -> type.withUsualAntenna(name));
            vehicleTypes = Collections.unmodifiableMap(resolved);
        }
        if (recordIntervalNs < Time.MILLISECOND_NS) {
            throw new SettingException("recordInterval", "expected at least 1 ms");
        }
    }

    public ScenarioSettings withDraws(long newSeed, Optional<ReseedSettings> newReseed, List<Recording> logs) {
        return new ScenarioSettings(
                durationNs,
                warmupNs,
                newSeed,
                newReseed,
                vehicleTypes,
                driving,
                trace,
                sumo,
                buildings,
                roadsideUnits,
                receiverGroups,
                radio,
                channel,
                access,
                mac,
                cam,
                dcc,
                applications,
                faults,
                metrics,
                logs,
                recordIntervalNs);
    }

    /** What the access technology may read beside its own keys. */
    public Sections sections() {
        var roster = new Roster(this);
        var offer = new Offer(
                roster.sendsCams() ? OptionalLong.of(cam.periodNs()) : OptionalLong.empty(),
                roster.maySendMessages() ? 0 : new CamSizes(cam).bytes().getMin());
        return new Sections(List.of(radio, mac, offer));
    }

    public Hearing hearing() {
        return access.hearing(sections());
    }

    public Waveform waveformOf(VehicleType.Radio own) {
        return access.waveform(sections(), own);
    }

    public boolean records(Recording log) {
        return record.contains(log);
    }
}
