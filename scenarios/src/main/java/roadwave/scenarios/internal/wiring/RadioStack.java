package roadwave.scenarios.internal.wiring;

import java.util.Set;
import java.util.stream.Collectors;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.Network;
import roadwave.mac80211p.internal.Mac;
import roadwave.mobility.internal.Fleet;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.medium.Medium;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** The radio layers of one run, from geometry to stations. They follow the fleet by themselves. */
record RadioStack(Scene scene, Channel channel, Medium medium, Network network) {
    static RadioStack build(ScenarioSettings settings, Scheduler scheduler, Fleet fleet, Buildings buildings) {
        var streams = new RandomStreams(settings.seed());
        var scene = new Scene(scheduler, fleet);
        RadioPlan plan = RadioPlan.of(settings);
        var surroundings = new Channel.Surroundings(fleet, scene, buildings, plan.antennas());
        var channel =
                new Channel(settings.channel(), settings.radio().frequencyHz(), plan.radiusM(), surroundings, streams);
        var medium = new Medium(scheduler, channel, settings.radio(), plan.distantSignals(), streams);
        Set<String> silentUnits = settings.roadsideUnits().stream()
                .filter(unit -> !unit.sendsCams())
                .map(RoadsideUnit::id)
                .collect(Collectors.toSet());
        var network = new Network(
                fleet,
                new Mac.Environment(scheduler, medium, settings.mac(), streams),
                new Network.Settings(
                        settings.radio(),
                        settings.cam(),
                        settings.dcc(),
                        settings.faults(),
                        vehicle -> !silentUnits.contains(vehicle.id())));
        return new RadioStack(scene, channel, medium, network);
    }
}
