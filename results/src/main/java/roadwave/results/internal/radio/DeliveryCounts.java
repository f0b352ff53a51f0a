package roadwave.results.internal.radio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import roadwave.facilities.internal.Cam;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Outcomes;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** Offered CAMs by distance bin and outcome: pdr.csv. */
final class DeliveryCounts {
    private static final List<Outcome> OUTCOMES = List.of(Outcome.values());
    private static final List<Outcome> CAUSES =
            OUTCOMES.stream().filter(outcome -> outcome != Outcome.RECEIVED).toList();
    private static final int OUTCOME_COUNT = OUTCOMES.size();
    private static final byte UNHEARD = (byte) Outcome.BELOW_SENSITIVITY.ordinal();

    private final MetricsSettings settings;
    private final long[] counts;
    private long camsSent;
    private long camsDropped;

    /** By slot: UNHEARD but while a frame is being counted. */
    private byte[] outcomes = new byte[0];
    /** By slot: when a vehicle last left it. */
    private long[] vacatedNs = new long[0];

    private long lastVacatedNs;

    DeliveryCounts(MetricsSettings settings) {
        this.settings = settings;
        counts = new long[settings.binCount() * OUTCOME_COUNT];
    }

    void reserve(int slotCount) {
        vacatedNs = Arrays.copyOf(vacatedNs, slotCount);
        outcomes = new byte[slotCount];
        Arrays.fill(outcomes, UNHEARD);
    }

    void left(int slot, long nowNs) {
        lastVacatedNs = nowNs;
        vacatedNs[slot] = nowNs;
    }

    /** Puts each entry's slot and outcome into one number. */
    static void pack(Outcomes outcomes, int[] packed) {
        for (int entry = 0; entry < outcomes.count(); entry++) {
            packed[entry] = (outcomes.slot(entry) << Byte.SIZE)
                    | outcomes.outcome(entry).ordinal();
        }
    }

    /** Notes who has decoded a CAM that is not yet settled, but for those that have since taken over a slot. */
    void reached(Cam cam, Audience audience, int[] receiverSlots, int from, int to) {
        if (lastVacatedNs <= cam.generatedNs()) {
            audience.addReached(receiverSlots, from, to);
            return;
        }
        for (int receiver = from; receiver < to; receiver++) {
            if (vacatedNs[receiverSlots[receiver]] <= cam.generatedNs()) {
                audience.addReached(receiverSlots, receiver, receiver + 1);
            }
        }
    }

    void sent(Cam cam, Audience audience, int[] packed, int from, int to) {
        camsSent++;
        for (int entry = from; entry < to; entry++) {
            outcomes[packed[entry] >> Byte.SIZE] = (byte) packed[entry];
        }
        if (lastVacatedNs > cam.generatedNs()) {
            countAfterDepartures(cam, audience);
        } else {
            for (int member = 0; member < audience.count; member++) {
                counts[audience.bins[member] * OUTCOME_COUNT + outcomes[audience.slots[member]]]++;
            }
        }
        for (int entry = from; entry < to; entry++) {
            outcomes[packed[entry] >> Byte.SIZE] = UNHEARD;
        }
    }

    void dropped(Audience audience, Outcome cause) {
        camsDropped++;
        for (int member = 0; member < audience.count; member++) {
            counts[audience.bins[member] * OUTCOME_COUNT + cause.ordinal()]++;
        }
    }

    void write(RunSummary summary, RunOutput output) {
        String[] columns = Stream.concat(
                        Stream.of("from_m", "to_m", "offered", "received", "pdr"),
                        CAUSES.stream().map(cause -> "lost_" + cause.label()))
                .toArray(String[]::new);
        long allReceived = 0;
        try (CsvWriter table = output.table("pdr.csv", columns)) {
            for (int bin = 0; bin < settings.binCount(); bin++) {
                int first = bin * OUTCOME_COUNT;
                long offered =
                        Arrays.stream(counts, first, first + OUTCOME_COUNT).sum();
                long received = counts[first + Outcome.RECEIVED.ordinal()];
                settings.startRow(table, bin).count(offered).count(received).number((double) received / offered);
                CAUSES.forEach(cause -> table.count(counts[first + cause.ordinal()]));
                table.endRow();
                allReceived += received;
            }
        }
        summary.put("cams_sent", (double) camsSent);
        summary.put("cams_dropped", (double) camsDropped);
        summary.put("pdr", (double) allReceived / Arrays.stream(counts).sum());
    }

    /** The outcome in a vacated slot may be a newcomer's. The one that left had received an earlier copy, or none. */
    private void countAfterDepartures(Cam cam, Audience audience) {
        for (int member = 0; member < audience.count; member++) {
            int slot = audience.slots[member];
            int outcome = vacatedNs[slot] <= cam.generatedNs()
                    ? outcomes[slot]
                    : (audience.hasReached(slot) ? Outcome.RECEIVED : Outcome.DEPARTED).ordinal();
            counts[audience.bins[member] * OUTCOME_COUNT + outcome]++;
        }
    }
}
