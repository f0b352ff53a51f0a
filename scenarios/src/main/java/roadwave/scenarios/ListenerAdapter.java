package roadwave.scenarios;

import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.MotionListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Access;
import roadwave.scenarios.internal.wiring.RunObserver;

/** Passes a run's inner events on to a user's listener. */
record ListenerAdapter(SimulationListener listener, Scheduler scheduler, Access access)
        implements MotionListener, NetworkListener {
    static RunObserver observerFor(SimulationListener listener) {
        return (scheduler, fleet, network, access) -> {
            var adapter = new ListenerAdapter(listener, scheduler, access);
            fleet.addListener(adapter);
            network.addListener(adapter);
        };
    }

    @Override
    public void entered(Vehicle vehicle) {
        moved(vehicle);
    }

    @Override
    public void moved(Vehicle vehicle) {
        listener.vehicleMoved(vehicle.state(scheduler.nowNs()));
    }

    @Override
    public void stayed(Vehicle vehicle) {
        moved(vehicle);
    }

    @Override
    public void camGenerated(Cam cam) {
        listener.camGenerated(cam.state());
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        for (int receiver = 0; receiver < count; receiver++) {
            listener.camReceived(
                    cam.state(),
                    access.transceiver(receiverSlots[receiver]).vehicle().id(),
                    Time.toSeconds(scheduler.nowNs()));
        }
    }

    @Override
    public void camRelayed(CamCopy copy, Vehicle receiver) {
        listener.camReceived(copy.original().state(), receiver.id(), Time.toSeconds(scheduler.nowNs()));
    }
}
