package roadwave.scenarios.internal.wiring;

import java.util.Set;
import java.util.stream.Collectors;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.station.Network;
import roadwave.mobility.internal.Fleet;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** The radio layers of one run, from geometry to stations. They follow the fleet by themselves. */
record RadioStack(Channel channel, Access access, Network network) {
    /** What the channel is built from, beside the settings. */
    record Site(Buildings buildings, Channel.Use use, Channel.Means means) {}

    static RadioStack build(
            ScenarioSettings settings, RandomStreams streams, Scheduler scheduler, Fleet fleet, Site site) {
        RadioPlan plan = RadioPlan.of(settings);
        var surroundings = new Channel.Surroundings(scheduler, fleet, site.buildings(), plan.antennas(), site.means());
        var channel = new Channel(settings.channel(), site.use(), surroundings, streams);
        Access access =
                settings.access().create(new AccessEnvironment(scheduler, channel, streams, settings.sections()));
        Set<String> silentUnits = settings.roadsideUnits().stream()
                .filter(unit -> !unit.sendsCams())
                .map(RoadsideUnit::id)
                .collect(Collectors.toSet());
        var network = new Network(
                scheduler,
                streams,
                fleet,
                access,
                new Network.Settings(
                        settings.cam(),
                        settings.mac().accessCategory(),
                        settings.mac().retries(),
                        settings.dcc(),
                        settings.faults(),
                        vehicle -> !silentUnits.contains(vehicle.id())));
        return new RadioStack(channel, access, network);
    }
}
