package roadwave.mobility.internal.external;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Time;

/**
 * One run's use of one process. Lines gather until an answer is needed and then go together, since waking another
 * process costs more than a controller's sums.
 */
final class Session implements AutoCloseable {
    private final ExternalController controller;
    private final RandomStreams streams;
    private final RandomGenerator seeds;
    private final LongSupplier nowNs;
    private final ControllerProcess process;
    private final StringBuilder lines = new StringBuilder();
    private final List<Question> questions = new ArrayList<>();
    private long salt;
    private int vehicles;
    private boolean isInStep = true;

    private record Question(String vehicleId, Consumer<String> reader) {}

    /** {@code ownerId} keeps the draws of a run's several sessions apart. */
    Session(ExternalController controller, RandomStreams streams, LongSupplier nowNs, String ownerId) {
        this.controller = controller;
        this.streams = streams;
        this.nowNs = nowNs;
        seeds = streams.stream("controller", ownerId);
        process = ProcessPool.of(controller).borrow(controller.launch());
        line("run").end();
        seed();
        controller
                .settings()
                .arguments()
                .json()
                .forEach((name, value) -> line("set").word(name).word(value).end());
    }

    RemoteController add(String vehicleId) {
        var remote = new RemoteController(this, vehicles, vehicleId);
        line("new").whole(vehicles++).id(vehicleId).ask(vehicleId, answer -> {});
        exchange();
        return remote;
    }

    /** Lets a run that branches off another change the controller's draws along with the rest. */
    void keepSeeded() {
        if (streams.saltAt(nowNs.getAsLong()) != salt) {
            seed();
        }
    }

    Session line(String request) {
        lines.append(request);
        return this;
    }

    Session whole(long value) {
        lines.append(' ').append(value);
        return this;
    }

    /** In the fewest digits that read back as the same double. */
    Session number(double value) {
        return word(NumberOutput.toString(value, true));
    }

    Session id(String id) {
        return word(id.replace('\n', ' ').replace('\r', ' '));
    }

    /** Ends a line that has no answer. */
    void end() {
        lines.append('\n');
    }

    /** Ends a line whose answer goes to {@code reader} in the next {@link #exchange}. */
    void ask(String vehicleId, Consumer<String> reader) {
        end();
        questions.add(new Question(vehicleId, reader));
    }

    /** Sends what has gathered, and reads every answer. */
    void exchange() {
        if (questions.isEmpty()) {
            return;
        }
        isInStep = false;
        process.send(lines.toString());
        lines.setLength(0);
        for (Question question : questions) {
            try {
                question.reader().accept(process.answer(controller.settings().answerWithinS()));
            } catch (ModelFailure e) {
                throw new ModelFailure(context(question.vehicleId()) + e.getMessage());
            }
        }
        questions.clear();
        isInStep = true;
    }

    ModelFailure failure(String problem) {
        return process.failure(problem);
    }

    @Override
    public void close() {
        ProcessPool.of(controller).handBack(process, isInStep);
    }

    private Session word(String word) {
        lines.append(' ').append(word);
        return this;
    }

    private void seed() {
        salt = streams.saltAt(nowNs.getAsLong());
        // Some languages read every number as a double, which holds 53 bits.
        line("seed").whole(seeds.nextLong() >>> 11).end();
    }

    private String context(String vehicleId) {
        return vehicleId.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "the controller of %s failed at %.2f s: ",
                        vehicleId,
                        Time.toSeconds(nowNs.getAsLong()));
    }
}
