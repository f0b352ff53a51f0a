package roadwave.mobility.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roadwave.engine.internal.Scheduler;
import roadwave.input.InputException;

/** Every vehicle now present, whichever source of traffic drives it. */
public final class Fleet {
    /** The most that can be present at once. */
    public static final int MOST_VEHICLES = 200_000;

    private final Scheduler scheduler;
    private final Map<String, Vehicle> byId = new LinkedHashMap<>();
    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private final List<FleetListener> listeners = new ArrayList<>();
    private MotionListener[] motionListeners = {};
    private int slotCount;

    public Fleet(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Listeners hear of entries from now on, in the order that they were added, and of exits in reverse. */
    public void addListener(FleetListener listener) {
        listeners.add(listener);
        motionListeners =
                listeners.stream().filter(MotionListener.class::isInstance).toArray(MotionListener[]::new);
    }

    public Vehicle add(String id, String typeName, VehicleType type, Equipment equipment, Motion motion) {
        if (byId.containsKey(id)) {
            throw new InputException("two vehicles have the id '" + id + "'; rename one of them");
        }
        if (byId.size() == MOST_VEHICLES) {
            throw new InputException(
                    "more than " + MOST_VEHICLES + " vehicles are present at once, which is the limit");
        }
        int slot = freeSlots.isEmpty() ? slotCount++ : freeSlots.removeFirst();
        var vehicle = new Vehicle(id, slot, typeName, type, equipment, motion, scheduler.nowNs());
        byId.put(id, vehicle);
        for (FleetListener listener : listeners) {
            listener.entered(vehicle);
        }
        return vehicle;
    }

    /** Sets the vehicle's motion from now on. Only velocity drives the odometer, so this also serves for a jump. */
    public void move(Vehicle vehicle, Motion motion) {
        boolean stays = motion.isAtRest() && motion.equals(vehicle.motion());
        vehicle.move(motion, scheduler.nowNs());
        for (MotionListener listener : motionListeners) {
            if (stays) {
                listener.stayed(vehicle);
            } else {
                listener.moved(vehicle);
            }
        }
    }

    public void remove(Vehicle vehicle) {
        for (int i = listeners.size() - 1; i >= 0; i--) {
            listeners.get(i).leaving(vehicle);
        }
        vehicle.leave();
        byId.remove(vehicle.id());
        freeSlots.addLast(vehicle.slot());
    }

    public Optional<Vehicle> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** A live view, in order of entry. */
    public Collection<Vehicle> vehicles() {
        return Collections.unmodifiableCollection(byId.values());
    }
}
