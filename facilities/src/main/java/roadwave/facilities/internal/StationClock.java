package roadwave.facilities.internal;

import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Timer;
import roadwave.mobility.internal.Vehicle;

/** Timers of one station. They fall silent when its vehicle leaves. */
public record StationClock(Scheduler scheduler, Vehicle vehicle) {
    public long nowNs() {
        return scheduler.nowNs();
    }

    public Timer timer(String name, Runnable action) {
        return scheduler.timer(name, Phase.APPLICATION, () -> {
            if (vehicle.isPresent()) {
                action.run();
            }
        });
    }

    /** Runs the action after {@code delayNs} and then once a period, until the returned timer is cancelled. */
    public Timer every(String name, long delayNs, long periodNs, Runnable action) {
        var repeating = new Runnable() {
            final Timer timer = timer(name, this);

            @Override
            public void run() {
                timer.startAfter(periodNs);
                action.run();
            }
        };
        repeating.timer.startAfter(delayNs);
        return repeating.timer;
    }
}
