package roadwave.mobility.internal.platoon;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Key;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Signal;
import roadwave.mobility.internal.Vehicle;

/** One member's requests and answers. A request is repeated until it is answered with yes, or its time runs out. */
final class Courier {
    private static final long REPEAT_NS = 250 * Time.MILLISECOND_NS;
    private static final int TRIES = 20;

    private final Vehicle vehicle;
    private final DrivingContext context;
    private final Map<Long, Consumer<Signal>> awaited = new HashMap<>();
    private long exchanges;

    Courier(Vehicle vehicle, DrivingContext context, BiFunction<String, Signal, Signal> answer) {
        this.vehicle = vehicle;
        this.context = context;
        context.radio().onSignal(vehicle, (senderId, signal) -> {
            if (signal.kind() == Signal.Kind.YES) {
                Optional.ofNullable(awaited.remove(signal.exchange())).ifPresent(onYes -> onYes.accept(signal));
            } else if (signal.kind() != Signal.Kind.NO) {
                context.radio()
                        .send(vehicle, senderId, answer.apply(senderId, signal).inExchange(signal.exchange()));
            }
        });
    }

    /** For a step that can still be called off: gives up after five seconds. */
    void ask(String receiverId, Signal request, Consumer<Signal> onYes, Runnable onGiveUp) {
        awaited.put(nextExchange(), onYes);
        send(receiverId, request.inExchange(exchanges), TRIES, onGiveUp);
    }

    /** For news of what has already happened, which the other side must learn sooner or later. */
    void insist(String receiverId, Signal news, Runnable onYes) {
        awaited.put(nextExchange(), answer -> onYes.run());
        send(receiverId, news.inExchange(exchanges), Integer.MAX_VALUE, () -> {});
    }

    /** By the clock, so that news from two leaders can be put in order. */
    private long nextExchange() {
        exchanges = Math.max(exchanges + 1, context.scheduler().nowNs());
        return exchanges;
    }

    private void send(String receiverId, Signal request, int triesLeft, Runnable onGiveUp) {
        if (triesLeft == 0) {
            awaited.remove(request.exchange());
            onGiveUp.run();
            return;
        }
        context.radio().send(vehicle, receiverId, request);
        Runnable repeat = () -> {
            if (awaited.containsKey(request.exchange()) && vehicle.isPresent()) {
                context.listener().happened(vehicle.id(), "retry", Key.spelling(request.kind()) + " to " + receiverId);
                send(receiverId, request, triesLeft - 1, onGiveUp);
            }
        };
        context.scheduler().timer("repeat request", Phase.APPLICATION, repeat).startAfter(REPEAT_NS);
    }
}
