package roadwave.phy.internal.channel;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.pathloss.IndustrialHall;

/** What all of a run's links are worked out from. It changes with the fleet and the clock, and never by being used. */
record World(
        ChannelSettings settings,
        Channel.Use use,
        RandomStreams streams,
        Scene scene,
        Buildings buildings,
        Antennas antennas,
        Shadowing shadowing,
        @Nullable HallShadowing hall,
        @Nullable StateSmoothing smoothing,
        PairGrid grid) {

    static World start(ChannelSettings settings, Channel.Use use, Channel.Surroundings around, RandomStreams streams) {
        Scheduler scheduler = around.scheduler();
        var scene = new Scene(scheduler, around.fleet());
        var shadowing = new Shadowing(settings, streams, use.isExact());
        var processes = new ArrayList<>(shadowing.processes());
        HallShadowing hall = null;
        if (settings.pathLoss() instanceof IndustrialHall && !processes.isEmpty()) {
            hall = new HallShadowing(shadowing, streams);
            around.fleet().addListener(hall);
            processes.clear();
        }
        StateSmoothing smoothing = null;
        if (settings.smoothingM() > 0 && settings.dependsOnLinkState()) {
            smoothing = new StateSmoothing(settings.smoothingM(), shadowing);
            processes.add(smoothing);
        }
        ObstructionModel states = settings.obstruction().orElseThrow().statesAlone();
        var filler = new BandFiller(
                scene,
                processes,
                () -> new Links(scene, states.create(use.frequencyHz(), streams), false),
                around.means().cores(),
                use.isExact());
        var grid = new PairGrid(processes, filler);
        if (!processes.isEmpty()) {
            around.fleet().addListener(grid);
            scheduler.every(
                    "channel", Phase.PROPAGATION, 0, PairProcess.Moment.STEP_NS, () -> filler.step(scheduler.nowNs()));
        }
        return new World(
                settings, use, streams, scene, around.buildings(), around.antennas(), shadowing, hall, smoothing, grid);
    }
}
