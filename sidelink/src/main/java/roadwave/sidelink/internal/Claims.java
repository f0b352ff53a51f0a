package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Priority;

/** What every radio has learnt from others' control information, and the slots that it missed by sending. */
final class Claims {
    /** An SCI announces this many further transmissions of its message. */
    private static final int MOST_ANNOUNCED = 2;

    private static final Priority[] PRIORITIES = Priority.values();

    private final Pool pool;
    private final Roll roll;
    private final int subchannels;
    private final int periodSlots;

    /** For how many periods an SCI claims its resource. */
    private final int repeats;

    private final double thresholdMw;

    // By priority. Each holds the highest RSRP of those who claim a subchannel.
    /** Under the slot from which a resource is claimed one period on. */
    private final SlotRing[] reserved = new SlotRing[PRIORITIES.length];
    /** Under the slot of an announced copy. */
    private final SlotRing[] announced = new SlotRing[PRIORITIES.length];

    private final SlotRing sent;

    /** A bit for each priority that has been heard. Most runs have one. */
    private int heardPriorities;

    Claims(Pool pool, Roll roll) {
        this.pool = pool;
        this.roll = roll;
        subchannels = pool.grid().subchannels();
        periodSlots = pool.timing().periodSlots();
        int claimedSlots = pool.rules.isLte()
                ? pool.grid().slotsIn(Timing.USUAL_PERIOD_MS)
                : pool.timing().maxWaitSlots();
        repeats = (claimedSlots + periodSlots - 1) / periodSlots;
        thresholdMw = Decibels.toRatio(pool.settings.rsrpThresholdDbm());
        int spanSlots = pool.rules.copySpanSlots();
        Arrays.setAll(reserved, priority -> new SlotRing(periodSlots + 2 * spanSlots + 1));
        Arrays.setAll(announced, priority -> new SlotRing(spanSlots + 1));
        sent = new SlotRing(periodSlots + 1);
    }

    double thresholdMw() {
        return thresholdMw;
    }

    /** The radios in the first {@code count} entries have decoded a transmission's SCI, with these powers in all. */
    void heard(Transmission transmission, int[] radios, double[] powersMw, int count) {
        Message message = transmission.message;
        long slot = transmission.resource.slot();
        int priority = message.priority.ordinal();
        heardPriorities |= 1 << priority;
        List<Resource> resources = message.resources;
        // LTE's two transmissions point to each other, and NR's only forward.
        int from = pool.rules.isLte() ? 0 : transmission.copy;
        int to = Math.min(resources.size(), transmission.copy + 1 + MOST_ANNOUNCED);
        for (Resource resource : resources.subList(from, to)) {
            if (Math.abs(resource.slot() - slot) > pool.rules.copySpanSlots()) {
                continue;
            }
            if (message.announcesPeriod) {
                note(reserved[priority], resource, message.width, radios, powersMw, count);
            }
            if (resource.slot() > slot) {
                note(announced[priority], resource, message.width, radios, powersMw, count);
            }
        }
    }

    void noteSending(int radio, long slot) {
        sent.open(slot, roll.count())[radio] = 1;
    }

    /** Clears what the radio's predecessor in its place had heard of the coming slots. */
    void forget(int radio, long fromSlot) {
        int end = (radio + 1) * subchannels;
        for (SlotRing ring :
                Stream.concat(Arrays.stream(reserved), Arrays.stream(announced)).toList()) {
            for (long slot = fromSlot; slot <= fromSlot + pool.rules.copySpanSlots(); slot++) {
                char[] row = ring.find(slot, end);
                if (row != null) {
                    Arrays.fill(row, end - subchannels, end, (char) 0);
                }
            }
        }
    }

    /** Step 2: whether a slot may be claimed by an SCI that the radio could not hear, since it was sending. */
    boolean isUnmonitored(int radio, long slot, long nowSlot) {
        long origin = originOf(radio, slot, nowSlot);
        char[] row = origin < 0 ? null : sent.find(origin, radio + 1);
        return row != null && row[radio] != 0;
    }

    /** Step 3: puts down the highest RSRP that claims each subchannel of a slot, among the most urgent priorities. */
    void read(int radio, long slot, long nowSlot, int priorityCount, float[] rsrpsMw) {
        Arrays.fill(rsrpsMw, 0);
        long origin = originOf(radio, slot, nowSlot);
        int end = (radio + 1) * subchannels;
        for (int left = heardPriorities & ((1 << priorityCount) - 1); left != 0; left &= left - 1) {
            int priority = Integer.numberOfTrailingZeros(left);
            raise(rsrpsMw, origin < 0 ? null : reserved[priority].find(origin, end), radio);
            raise(rsrpsMw, pool.transmissions() == 1 ? null : announced[priority].find(slot, end), radio);
        }
    }

    /** The sensed slot whose reservations fall on the given one; negative if there is none. */
    private long originOf(int radio, long slot, long nowSlot) {
        long periods = (int) (slot - nowSlot) / periodSlots + 1L;
        long origin = slot - periods * periodSlots;
        boolean isSensed = origin >= roll.firstSlots[radio] && origin <= nowSlot - pool.rules.sensingLagSlots();
        return pool.reserves() && isSensed && periods <= repeats ? origin : -1;
    }

    private void raise(float[] rsrpsMw, char @Nullable [] row, int radio) {
        for (int subchannel = 0; row != null && subchannel < subchannels; subchannel++) {
            rsrpsMw[subchannel] =
                    Math.max(rsrpsMw[subchannel], SlotRing.unpackMw(row[radio * subchannels + subchannel]));
        }
    }

    private void note(SlotRing ring, Resource resource, int width, int[] radios, double[] powersMw, int count) {
        char[] row = ring.open(resource.slot(), roll.count() * subchannels);
        double perSubcarrier = 1.0 / (width * pool.grid().subchannelSize() * Grid.SUBCARRIERS_PER_BLOCK);
        for (int entry = 0; entry < count; entry++) {
            char rsrp = SlotRing.pack(powersMw[entry] * perSubcarrier);
            int first = radios[entry] * subchannels + resource.subchannel();
            for (int place = first; place < first + width; place++) {
                row[place] = (char) Math.max(row[place], rsrp);
            }
        }
    }
}
