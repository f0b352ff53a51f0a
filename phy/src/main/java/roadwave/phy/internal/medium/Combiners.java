package roadwave.phy.internal.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.access.Combining;
import roadwave.phy.internal.channel.Signals;

/**
 * The radios that listen through several antennas. Each keeps its one lock and its one draw, and only the power and the SINR
 * that it sees are combined. Every antenna has a slot, and so its own {@link Levels}.
 */
final class Combiners {
    private static final int NONE = -1;

    private final Levels levels;
    private final List<Group> groups = new ArrayList<>();

    // By slot: an antenna's place in a frame's branches, and the group that a radio leads.
    private int[] branches = {};
    private @Nullable Group[] led = {};

    private int branchCount;

    /** The slots start with the radio's own, and their branches follow one another. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Group(Combining combining, int[] slots, int firstBranch) {}

    Combiners(Levels levels) {
        this.levels = levels;
    }

    void add(Combining combining, int[] slots) {
        int known = branches.length;
        int needed = Math.max(known, Arrays.stream(slots).max().orElseThrow() + 1);
        branches = Arrays.copyOf(branches, needed);
        Arrays.fill(branches, known, needed, NONE);
        led = Arrays.copyOf(led, needed);
        var group = new Group(combining, slots, branchCount);
        groups.add(group);
        led[slots[0]] = group;
        for (int slot : slots) {
            branches[slot] = branchCount++;
        }
    }

    boolean leads(int slot) {
        return slot < led.length && led[slot] != null;
    }

    /** Replaces the strong signals of each group's antennas with one at its radio, if together they are strong. */
    void merge(Transmission transmission, double sensitivityMw) {
        if (transmission.branchesMw.length < branchCount) {
            transmission.branchesMw = new double[branchCount];
        }
        Arrays.fill(transmission.branchesMw, 0);
        Signals signals = transmission.signals;
        for (int signal = 0; signal < signals.linkCount; signal++) {
            if (isBranch(signals.slots[signal])) {
                transmission.branchesMw[branches[signals.slots[signal]]] = signals.powersMw[signal];
            }
        }
        transmission.dropStrongSignals(this::isBranch);
        for (Group group : groups) {
            double powerMw = 0;
            for (int antenna = 0; antenna < group.slots().length; antenna++) {
                powerMw = group.combining().add(powerMw, transmission.branchesMw[group.firstBranch() + antenna]);
            }
            if (powerMw >= sensitivityMw
                    && group.slots()[0] != transmission.sender().slot()) {
                transmission.addStrongSignal(group.slots()[0], powerMw);
            }
        }
    }

    /** For a frame that has arrived. */
    double sinr(Transmission transmission, int leadSlot) {
        return sinr(transmission, leadSlot, levels::totalMw);
    }

    /** Since {@link #restartPeaks}, with each antenna at its own worst moment. See {@link Decoder} for the far field. */
    double lowestSinr(Transmission transmission, int leadSlot, double farRiseMw) {
        return sinr(transmission, leadSlot, slot -> Math.max(levels.peakMw(slot), levels.totalMw(slot) + farRiseMw));
    }

    void restartPeaks(int leadSlot) {
        for (int slot : Objects.requireNonNull(led[leadSlot]).slots()) {
            levels.restartPeak(slot);
        }
    }

    private double sinr(Transmission transmission, int leadSlot, IntToDoubleFunction totalMwBySlot) {
        Group group = Objects.requireNonNull(led[leadSlot]);
        double sinr = 0;
        for (int slot : group.slots()) {
            double signalMw = transmission.branchesMw[branches[slot]];
            sinr = group.combining().add(sinr, transmission.sinr(signalMw, totalMwBySlot.applyAsDouble(slot)));
        }
        return sinr;
    }

    private boolean isBranch(int slot) {
        return slot < branches.length && branches[slot] != NONE;
    }
}
