import roadwave.facilities.Application;
import roadwave.facilities.Message;
import roadwave.facilities.Node;
import roadwave.facilities.Reception;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.mac80211p.AccessCategory;

/** Floods one warning. Far receivers relay first, and a node that hears it relayed from farther on keeps quiet. */
public record WarningRelay(
        @Setting String origin,
        @Setting(unit = Unit.SECOND, orElse = "1 s") double startS,
        @Setting(orElse = "16") int mostHops,
        @Setting(unit = Unit.METRE, orElse = "1000 m") double rangeM,
        @Setting(unit = Unit.SECOND, orElse = "20 ms") double longestWaitS)
        implements Application {

    record Warning(double originXM, double senderXM, int hops) implements Message {
        @Override
        public int sizeBytes() {
            return 200;
        }

        @Override
        public AccessCategory accessCategory() {
            return AccessCategory.VOICE;
        }
    }

    @Override
    public void start(Node node) {
        if (node.id().equals(origin)) {
            node.after(
                    startS,
                    () -> node.broadcast(
                            new Warning(node.state().xM(), node.state().xM(), 1)));
        } else {
            node.onMessage(Warning.class, new Relay(node, this)::receive);
        }
    }

    /** What one node remembers. */
    private static final class Relay {
        private final Node node;
        private final WarningRelay settings;
        private boolean warned;
        private Node.Cancellable waiting = () -> {};

        Relay(Node node, WarningRelay settings) {
            this.node = node;
            this.settings = settings;
        }

        void receive(Reception<Warning> reception) {
            Warning warning = reception.content();
            double distanceM = Math.abs(node.state().xM() - warning.originXM());
            double progressM = distanceM - Math.abs(warning.senderXM() - warning.originXM());
            if (!warned) {
                warned = true;
                node.observe("distance_m", distanceM);
                node.observe("latency_s", node.timeS() - settings.startS());
                node.observe("hops", warning.hops());
                if (progressM > 0 && warning.hops() < settings.mostHops()) {
                    double waitS = settings.longestWaitS() * Math.max(0, 1 - progressM / settings.rangeM());
                    waiting = node.after(waitS, () -> relay(warning));
                }
            } else if (progressM < 0) {
                waiting.cancel();
            }
        }

        private void relay(Warning warning) {
            node.count("relays");
            node.broadcast(new Warning(warning.originXM(), node.state().xM(), warning.hops() + 1));
        }
    }
}
