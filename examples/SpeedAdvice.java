import roadwave.facilities.Application;
import roadwave.facilities.Message;
import roadwave.facilities.Node;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.mobility.TrafficLight;

/** One unit announces a light's phases. A car that has heard them, and would arrive at red, slows down for the green. */
public record SpeedAdvice(
        @Setting String unit,
        @Setting String light,
        @Setting(unit = Unit.SECOND, orElse = "500 ms") double periodS,

        @Setting(unit = Unit.METRE_PER_SECOND, orElse = "50 km/h")
        double cruiseMps,

        @Setting(unit = Unit.METRE_PER_SECOND, orElse = "15 km/h")
        double slowestMps,

        @Setting(unit = Unit.SECOND, orElse = "3 s") double marginS)
        implements Application {

    record Phases(TrafficLight light, double sentS) implements Message {
        @Override
        public int sizeBytes() {
            return 100 + 8 * light.phases().size();
        }

        /** The first time from {@code earliestS} on that lies in a green of the link, by a margin at either end. */
        double greenS(int link, double earliestS, double marginS) {
            int count = light.phases().size();
            double endS = sentS + light.remainingS();
            for (int ahead = 0; ahead < 10 * count; ahead++) {
                TrafficLight.Phase phase = light.phases().get((light.phase() + ahead) % count);
                endS += ahead == 0 ? 0 : phase.durationS();
                if (Character.toLowerCase(phase.state().charAt(link)) == 'g' && earliestS < endS - marginS) {
                    return ahead == 0 ? earliestS : Math.max(earliestS, endS - phase.durationS() + marginS);
                }
            }
            return earliestS;
        }
    }

    @Override
    public void start(Node node) {
        if (node.id().equals(unit)) {
            node.every(periodS, () -> node.broadcast(new Phases(node.trafficLight(light), node.timeS())));
        } else {
            var driver = new Driver(node, this);
            node.onMessage(Phases.class, reception -> driver.heard = reception.content());
            node.every(periodS, driver::chooseSpeed);
        }
    }

    /** A car knows its way from its map, and the phases only by radio. */
    private static final class Driver {
        private static final double AS_SUMO_LIKES = -1;

        private final Node node;
        private final SpeedAdvice settings;
        private Phases heard;

        Driver(Node node, SpeedAdvice settings) {
            this.node = node;
            this.settings = settings;
        }

        void chooseSpeed() {
            node.setSpeed(node.nextTrafficLight()
                    .filter(approach -> heard != null
                            && approach.lightId().equals(heard.light().id()))
                    .map(this::advisedMps)
                    .orElse(AS_SUMO_LIKES));
        }

        private double advisedMps(TrafficLight.Approach approach) {
            double earliestS = node.timeS() + approach.distanceM() / settings.cruiseMps();
            double greenS = heard.greenS(approach.link(), earliestS, settings.marginS());
            double wantedMps = Math.max(settings.slowestMps(), approach.distanceM() / (greenS - node.timeS()));
            // Coasting at 1 m/s^2, where SUMO would brake hard to a lower speed.
            return greenS > earliestS
                    ? Math.max(wantedMps, node.state().speedMps() - settings.periodS())
                    : AS_SUMO_LIKES;
        }
    }
}
