package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;

/**
 * What the channel remembers of each unordered pair of radios, shared by both directions.
 *
 * <p>Each radio lists its partners and their records, so a frame finds all its records in two sequential passes with no
 * hashing. A record is recycled when either vehicle leaves or the two have parted beyond the radius.
 */
final class PairMemory implements FleetListener {
    static final int NO_BLOCKER = -1;

    /** A list is searched for parted pairs once it holds this many, so that the search is rare. */
    private static final int PARTED_PAIRS_KEPT = 16;

    private static final long LOW_HALF = 0xFFFF_FFFFL;

    /** Two words a record, to share a cache line: the mean odometer, then the shadowing and the last blocker. */
    private long[] words = new long[64];
    /** Two more values a record, for the models that need them. */
    private float[] extras = new float[0];

    private final boolean hasExtras;
    private int recordCount;
    private int firstFree = -1;

    private Partners[] partners = new Partners[0];
    /** By slot: a position in the present sender's list. Stale entries are told by not pointing back. */
    private int[] positions = new int[0];

    private static final class Partners {
        int size;
        int[] slots = new int[4];
        int[] records = new int[4];

        void add(int slot, int record) {
            if (size == slots.length) {
                slots = Arrays.copyOf(slots, size + size / 4 + 4);
                records = Arrays.copyOf(records, slots.length);
            }
            slots[size] = slot;
            records[size++] = record;
        }

        void removeAt(int position) {
            size--;
            slots[position] = slots[size];
            records[position] = records[size];
        }

        void remove(int slot) {
            int position = 0;
            while (slots[position] != slot) {
                position++;
            }
            removeAt(position);
        }
    }

    PairMemory(boolean hasExtras) {
        this.hasExtras = hasExtras;
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.slot() == partners.length) {
            partners = Arrays.copyOf(partners, 2 * partners.length + 1);
            positions = new int[partners.length];
        }
        partners[vehicle.slot()] = new Partners();
    }

    @Override
    public void leaving(Vehicle vehicle) {
        Partners own = partners[vehicle.slot()];
        while (own.size > 0) {
            forget(vehicle.slot(), own.size - 1);
        }
    }

    /** Finds or makes each link's record, and how far the pair has driven since it was last here. */
    void recall(Links links) {
        Partners own = partners[links.senderSlot];
        for (int position = 0; position < own.size; position++) {
            positions[own.slots[position]] = position;
        }
        for (int link = 0; link < links.count; link++) {
            int slot = links.slots[link];
            int position = positions[slot];
            boolean known = position < own.size && own.slots[position] == slot;
            links.pairs[link] = known ? own.records[position] : meet(links.senderSlot, slot);
        }
        // A loop of its own, so that the processor overlaps these loads: in a large run most miss the cache.
        for (int link = 0; link < links.count; link++) {
            links.drivenM[link] = Double.longBitsToDouble(words[2 * links.pairs[link]]);
        }
        double senderOdometerM = links.sender().odometerM(links.timeS);
        for (int link = 0; link < links.count; link++) {
            double odometerM = (senderOdometerM + links.receiver(link).odometerM(links.timeS)) / 2;
            links.drivenM[link] = Math.abs(odometerM - links.drivenM[link]);
            words[2 * links.pairs[link]] = Double.doubleToRawLongBits(odometerM);
        }
        if (own.size > links.count + PARTED_PAIRS_KEPT) {
            forgetParted(links, own);
        }
    }

    /** The shadowing process at unit variance. */
    float shadowing(int pair) {
        return Float.intBitsToFloat((int) words[2 * pair + 1]);
    }

    void setShadowing(int pair, float value) {
        words[2 * pair + 1] = (words[2 * pair + 1] & ~LOW_HALF) | (Float.floatToRawIntBits(value) & LOW_HALF);
    }

    /** The slot of the vehicle that last obstructed the pair: only a hint, but usually still right. */
    int blocker(int pair) {
        return (int) (words[2 * pair + 1] >> Integer.SIZE);
    }

    void setBlocker(int pair, int slot) {
        words[2 * pair + 1] = (words[2 * pair + 1] & LOW_HALF) | ((long) slot << Integer.SIZE);
    }

    float secondShadowing(int pair) {
        return extras[2 * pair];
    }

    void setSecondShadowing(int pair, float value) {
        extras[2 * pair] = value;
    }

    /** How far a smoothed link has gone from LoS (0) to OLoS (1). */
    float olosShare(int pair) {
        return extras[2 * pair + 1];
    }

    void setOlosShare(int pair, float share) {
        extras[2 * pair + 1] = share;
    }

    /** The most pairs that were ever held at once. */
    int capacityUsed() {
        return recordCount;
    }

    private int meet(int senderSlot, int receiverSlot) {
        int pair = firstFree;
        if (pair >= 0) {
            firstFree = (int) words[2 * pair];
        } else {
            pair = recordCount++;
            if (2 * pair == words.length) {
                words = Arrays.copyOf(words, 2 * (pair + pair / 2));
            }
            if (hasExtras && extras.length < words.length) {
                extras = Arrays.copyOf(extras, words.length);
            }
        }
        // Having driven infinitely far, a new pair draws its state afresh with no special case.
        words[2 * pair] = Double.doubleToRawLongBits(Double.NEGATIVE_INFINITY);
        words[2 * pair + 1] = (long) NO_BLOCKER << Integer.SIZE;
        partners[senderSlot].add(receiverSlot, pair);
        partners[receiverSlot].add(senderSlot, pair);
        return pair;
    }

    private void forgetParted(Links links, Partners own) {
        for (int link = 0; link < links.count; link++) {
            positions[links.slots[link]] = -1;
        }
        for (int position = own.size - 1; position >= 0; position--) {
            if (positions[own.slots[position]] >= 0) {
                forget(links.senderSlot, position);
            } else {
                positions[own.slots[position]] = 0;
            }
        }
    }

    private void forget(int slot, int position) {
        Partners own = partners[slot];
        int pair = own.records[position];
        partners[own.slots[position]].remove(slot);
        own.removeAt(position);
        words[2 * pair] = firstFree;
        firstFree = pair;
    }
}
