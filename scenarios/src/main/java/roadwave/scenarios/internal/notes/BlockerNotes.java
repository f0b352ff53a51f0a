package roadwave.scenarios.internal.notes;

import java.util.Optional;
import java.util.stream.Stream;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.HallStates;
import roadwave.phy.internal.channel.NoObstruction;
import roadwave.phy.internal.channel.ObstructionModel;
import roadwave.phy.internal.channel.ThreeGppBlockage;
import roadwave.phy.internal.pathloss.LogDistance;
import roadwave.phy.internal.pathloss.LundHighway;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the keys of {@code channel} that concern links behind a vehicle. */
record BlockerNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    private static final String USE_THE_TR_TYPES = "; TR 37.885's own vehicle types are 3gpp-type-1 to 3gpp-type-3";

    static Optional<String> whyNeverObstructed(ChannelSettings channel, Roster roster) {
        ObstructionModel obstruction = channel.obstruction().orElseThrow();
        if (obstruction instanceof NoObstruction) {
            return Optional.of("channel.obstruction is none");
        }
        return roster.mayHaveBlocker()
                        || obstruction instanceof HallStates
                        || (obstruction instanceof ThreeGppBlockage blockage && blockage.drawsBlockers())
                ? Optional.empty()
                : Optional.of("there is no third vehicle to obstruct a link");
    }

    void write() {
        ChannelSettings given = settings.channel();
        ObstructionModel obstruction = given.obstruction().orElseThrow();
        boolean isChosen = !obstruction.equals(ChannelSettings.defaultObstruction(given.pathLoss()))
                && !(obstruction instanceof NoObstruction);
        Section channel = notes.top().section("channel");
        Optional<String> neverObstructed = whyNeverObstructed(given, roster);
        if (neverObstructed.isPresent()) {
            String reason = neverObstructed.get();
            olosCurve(channel, reason);
            channel.idle(reason, "smoothing");
            notes.section("channel.olosShadowing", given.olosShadowing(), given.defaultShadowing(true))
                    .idleBut(reason);
            if (isChosen) {
                notes.idle("channel.obstruction", reason);
            }
        } else if (obstruction.hasOwnLoss()) {
            olosCurve(channel, "this channel.obstruction adds its own loss to the LoS curve");
            if (obstruction instanceof ThreeGppBlockage blockage) {
                blockage(blockage);
            }
        } else if (!given.hasOlosCurve()) {
            if (isChosen) {
                notes.add("channel.obstruction adds no loss: this path loss is the same behind a vehicle");
            }
            if (given.sigmaDb(true) == given.sigmaDb(false)) {
                channel.idle("path loss and sigma are the same behind a vehicle", "smoothing");
            }
        }
    }

    private void olosCurve(Section channel, String reason) {
        if (settings.channel().pathLoss() instanceof LundHighway) {
            channel.idle(reason, "olosReferenceLoss", "olosReferenceDistance", "olosExponent", "olosAtLeastLos");
        } else if (settings.channel().pathLoss() instanceof LogDistance slope) {
            slope.olosExponent().ifPresent(given -> notes.idle("channel.olosExponent", reason));
            slope.olosReferenceLossDb().ifPresent(given -> notes.idle("channel.olosReferenceLoss", reason));
        }
    }

    private void blockage(ThreeGppBlockage blockage) {
        if (!blockage.drawsBlockers() && blockage.truckShare() > 0) {
            notes.idle("channel.obstruction.truckShare", "it is for blockers: probability");
        }
        if (!roster.isComplete()) {
            return;
        }
        double lowestAntennaM = Stream.concat(
                        roster.types(Roster.Group::hasRadios).stream().map(roster::type),
                        settings.roadsideUnits().stream().map(RoadsideUnit::asType))
                .mapToDouble(VehicleType::antennaHeightM)
                .min()
                .orElse(0);
        if (!blockage.drawsBlockers()) {
            roster.types(group -> true).stream()
                    .filter(name -> roster.type(name).heightM() < lowestAntennaM)
                    .forEach(name -> neverBlock("type " + name));
        } else if (blockage.truckShare() > 0 && ThreeGppBlockage.TRUCK_HEIGHT_M < lowestAntennaM) {
            neverBlock("a drawn car or truck");
        } else if (blockage.truckShare() < 1 && ThreeGppBlockage.CAR_HEIGHT_M < lowestAntennaM) {
            neverBlock("a drawn car");
        }
    }

    private void neverBlock(String blocker) {
        notes.add("channel.obstruction 3gpp-blockage adds no loss behind " + blocker
                + ": every antenna is above its roof" + USE_THE_TR_TYPES);
    }
}
