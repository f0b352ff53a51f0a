package example;

import java.util.Map;
import roadwave.mobility.VehicleState;
import roadwave.scenarios.Scenario;
import roadwave.scenarios.SimulationListener;

/** Builds a scenario without any file, and listens to its run. */
public final class CountCams implements SimulationListener {
    private int count;

    @Override
    public void camReceived(VehicleState cam, String receiverId, double timeS) {
        if (cam.id().equals("p.0") && receiverId.equals("p.7")) {
            count++;
        }
    }

    public static void main(String[] arguments) {
        var listener = new CountCams();
        Map<String, Double> metrics = Scenario.empty()
                .with("duration", "60 s")
                .with("platoons", "[{size: 8, controller: {model: cacc, gap: 20 m}}]")
                .with("radio.txPower", "1 mW")
                .with(listener)
                .run();
        System.out.println(listener.count + " of the leader's CAMs reached the last car");
        System.out.println("mean data age: " + metrics.get("data_age_s.mean") + " s");
    }
}
