package roadwave.mobility.internal.external;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.RandomStreams;

/** What a controller says outside a run. Each question goes once to a new object, so no answer depends on another. */
final class Probe {
    private final ExternalController controller;
    private final Map<Double, Double> gapsM = new HashMap<>();
    private final Map<List<Integer>, Boolean> listening = new HashMap<>();
    private boolean hasStarted;
    private @Nullable List<Path> neighbours;

    Probe(ExternalController controller) {
        this.controller = controller;
    }

    synchronized void start() {
        hasStarted = hasStarted || ask(Objects::nonNull);
    }

    synchronized double steadyGapM(double speedMps) {
        return gapsM.computeIfAbsent(speedMps, unused -> ask(remote -> remote.steadyGapM(speedMps)));
    }

    synchronized boolean listensTo(int member, int index) {
        return listening.computeIfAbsent(
                List.of(member, index), unused -> ask(remote -> remote.listensTo(member, index)));
    }

    synchronized List<Path> neighbours() {
        if (neighbours == null) {
            neighbours = controller.findNeighbours();
        }
        return neighbours;
    }

    private <T> T ask(Function<RemoteController, T> question) {
        try (var session = new Session(controller, new RandomStreams(0), () -> 0, "")) {
            return question.apply(session.add(""));
        }
    }
}
