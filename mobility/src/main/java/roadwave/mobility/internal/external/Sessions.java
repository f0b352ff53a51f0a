package roadwave.mobility.internal.external;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.Controller;

/** The processes that one run has borrowed. Closing it hands them back, wherever the run has got to. */
public final class Sessions implements AutoCloseable {
    private final RandomStreams streams;
    private final LongSupplier nowNs;
    private final Map<ExternalController, Session> byController = new LinkedHashMap<>();

    public Sessions(RandomStreams streams, LongSupplier nowNs) {
        this.streams = streams;
        this.nowNs = nowNs;
    }

    /** As {@link Controller#forOneVehicle}, for a controller in any language. */
    public Controller forOneVehicle(Controller controller, String vehicleId) {
        if (controller instanceof ExternalController external) {
            return byController
                    .computeIfAbsent(external, unused -> new Session(external, streams, nowNs, vehicleId))
                    .add(vehicleId);
        }
        return controller.forOneVehicle();
    }

    @Override
    public void close() {
        byController.values().forEach(Session::close);
        byController.clear();
    }
}
