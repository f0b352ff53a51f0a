package roadwave.phy.internal.channel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Chore;
import roadwave.engine.internal.SpareCores;
import roadwave.phy.internal.channel.Evaluator.Request;

/**
 * Has spare cores work out the signals of frames that are about to start. It is only a cache: a guess counts if the frame
 * asks for just the same, in a world that has not changed since.
 */
final class Foresight {
    private final World world;
    private final SpareCores cores;
    private final Queue<Evaluator> idle = new ConcurrentLinkedQueue<>();
    private final Deque<Signals> spares = new ArrayDeque<>();

    /** By the sender's slot. */
    private @Nullable Guess[] guesses = {};

    private int guessCount;

    private record Guess(Request request, Signals signals, Chore chore) {}

    Foresight(World world, SpareCores cores) {
        this.world = world;
        this.cores = cores;
        world.scene().beforeEachChange(this::dropAll);
    }

    void guess(Request request) {
        int slot = request.sender().slot();
        if (slot >= guesses.length) {
            guesses = Arrays.copyOf(guesses, 2 * slot + 2);
        }
        drop(slot);
        Signals signals = spare();
        guesses[slot] = new Guess(request, signals, cores.offer(() -> fill(signals, request)));
        guessCount++;
    }

    /** Null unless a spare core has taken on this very request. */
    @Nullable
    Signals take(Request request) {
        int slot = request.sender().slot();
        Guess guess = slot < guesses.length ? guesses[slot] : null;
        if (guess != null && guess.request().equals(request) && guess.chore().cancelOrAwait()) {
            guesses[slot] = null;
            guessCount--;
            return guess.signals();
        }
        if (guess != null) {
            drop(slot);
        }
        return null;
    }

    Signals spare() {
        return spares.isEmpty() ? new Signals() : spares.pop();
    }

    void recycle(Signals signals) {
        spares.push(signals);
    }

    private void dropAll() {
        for (int slot = 0; guessCount > 0; slot++) {
            drop(slot);
        }
    }

    private void drop(int slot) {
        Guess guess = guesses[slot];
        if (guess != null) {
            guess.chore().cancelOrAwait();
            recycle(guess.signals());
            guesses[slot] = null;
            guessCount--;
        }
    }

    private void fill(Signals signals, Request request) {
        Evaluator evaluator = Objects.requireNonNullElseGet(idle.poll(), () -> new Evaluator(world, new PathTables()));
        evaluator.fill(signals, request);
        idle.add(evaluator);
    }
}
