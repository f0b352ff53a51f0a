package roadwave.scenarios.internal.notes;

import java.util.List;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.pathloss.AbbasDualSlope;
import roadwave.phy.internal.pathloss.LogDistance;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.Roster.Source;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on {@code vehicleTypes} and {@code roadsideUnits}, and on the keys of {@code radio} that they replace. */
record TypeNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    private static final VehicleType PLAIN = Binder.parse("{}", VehicleType.class);
    private static final RoadsideUnit PLAIN_UNIT = Binder.parse("{id: unit, x: 0 m, y: 0 m}", RoadsideUnit.class);
    private static final String NO_HEIGHTS = "neither this path loss nor this obstruction model uses heights";

    static void unused(String name, VehicleType given, Notes notes) {
        if (!given.withUsualAntenna(name).equals(Notes.DEFAULTS.vehicleTypes().get(name))) {
            notes.idle("vehicleTypes." + name, "no vehicle has that type");
        }
    }

    static Section section(String name, VehicleType given, Notes notes) {
        return notes.section(
                "vehicleTypes." + name,
                given.withUsualAntenna(name),
                Notes.DEFAULTS.vehicleTypes().getOrDefault(name, PLAIN));
    }

    /** Notes the scenario's bitrate, and that of each type and roadside unit. */
    static void idleBitrates(ScenarioSettings settings, Notes notes, String reason) {
        notes.top().section("radio").idle(reason, "bitrate");
        settings.vehicleTypes()
                .forEach((name, type) -> section(name, type, notes).idle(reason, "bitrate"));
        for (int unit = 0; unit < settings.roadsideUnits().size(); unit++) {
            if (settings.roadsideUnits().get(unit).bitrateBps().isPresent()) {
                notes.idle("roadsideUnits." + unit + ".bitrate", reason);
            }
        }
    }

    void write() {
        for (int index = 0; index < settings.roadsideUnits().size(); index++) {
            unit(index, settings.roadsideUnits().get(index));
        }
        if (roster.isComplete()) {
            settings.vehicleTypes().forEach(this::type);
            replacedEverywhere();
        }
    }

    private void type(String name, VehicleType given) {
        if (!roster.types(group -> true).contains(name)) {
            unused(name, given, notes);
            return;
        }
        Section type = section(name, given, notes);
        if (!roster.types(group -> group.source() != Source.LISTED).contains(name)) {
            type.idle("listed vehicles keep their speed", "engineLag", "maxAcceleration");
            if (roster.isScripted()) { // Otherwise one may be hit, and then brakes.
                type.idle("listed vehicles keep their speed", "maxDeceleration");
            }
        } else if (!roster.types(group -> group.source() == Source.PLATOON).contains(name)) {
            type.idle("only platoon members have an engine lag", "engineLag");
        }
        boolean hasRadios = roster.types(Roster.Group::hasRadios).contains(name);
        if (!hasRadios) {
            type.idle(
                    "no vehicle of that type has a radio",
                    "antennaHeight",
                    "antennaForward",
                    "antennaLeft",
                    "antennaPattern",
                    "txPower",
                    "bitrate");
        } else if (ignoresAntennaHeights()) {
            type.idle(NO_HEIGHTS, "antennaHeight", "height");
        }
        if (ignoresRoofs()
                && (!hasRadios || (given.radio().antennaHeightM().isPresent() && !ignoresAntennaHeights()))) {
            type.idle(
                    "this obstruction model ignores roofs"
                            + (hasRadios ? ", and antennaHeight places the antenna" : ""),
                    "height");
        }
    }

    private void unit(int index, RoadsideUnit given) {
        Section unit = notes.section("roadsideUnits." + index, given, PLAIN_UNIT);
        if (!roster.sendsCams()) {
            unit.idle("cam.model is none", "sendsCams");
        }
        if (!given.sendsCams() && settings.applications().isEmpty()) {
            unit.idle("the unit sends nothing without sendsCams or an application", "txPower", "bitrate");
        }
        if (ignoresAntennaHeights()) {
            unit.idle(NO_HEIGHTS, "antennaHeight");
        }
    }

    private void replacedEverywhere() {
        List<VehicleType.Radio> senders =
                roster.senderTypes().stream().map(VehicleType::radio).toList();
        Section radio = notes.top().section("radio");
        if (!senders.isEmpty()
                && senders.stream().allMatch(own -> own.txPowerDbm().isPresent())) {
            radio.idle("every sender has its own", "txPower");
        }
        if (!senders.isEmpty()
                && senders.stream().allMatch(own -> own.bitrateBps().isPresent())) {
            radio.idle("every sender has its own", "bitrate");
        }
    }

    private boolean ignoresRoofs() {
        return ChannelNotes.obstructsInThePlane(settings.channel());
    }

    private boolean ignoresAntennaHeights() {
        ChannelSettings channel = settings.channel();
        return ignoresRoofs()
                && (channel.pathLoss() instanceof LogDistance || channel.pathLoss() instanceof AbbasDualSlope);
    }
}
