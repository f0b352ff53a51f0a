package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.engine.internal.ModelFailure;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.FastMath;

/**
 * What the channel remembers of each unordered pair of radios, shared by both directions.
 *
 * <p>Each radio lists its partners and their records, so a frame finds all its records in a few plain passes with no
 * hashing. A record is recycled when either vehicle leaves or the two have parted beyond the radius.
 */
final class PairMemory implements FleetListener {
    /** A list is searched for parted pairs once it holds this many, so that the search is rare. */
    private static final int PARTED_PAIRS_KEPT = 16;

    private static final double MM_PER_M = 1000;
    /** A record that no sample leaves behind: its shadowing is the least float above 0. */
    private static final long NEW = 1;

    /** One word a record, since most are read from main memory: the mean odometer in mm, which may wrap, and z. */
    private long[] words = new long[64];
    /** Two more values a record, for the models that need them. */
    private float[] extras = new float[0];

    private final boolean hasExtras;
    private int recordCount;
    private int firstFree = -1;
    private Partners[] partners = new Partners[0];
    /** By slot: a position in the present sender's list. Stale entries are told by not pointing back. */
    private int[] positions = new int[0];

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

    /** Finds or makes each link's record, and reads its last blocker, its shadowing and how far it has driven since. */
    void recall(Links links) {
        Partners own = partners[links.senderSlot];

        index(own);
        if (!match(links, own)) {
            meetStrangers(links, own);
        }
        load(links.pairs, links.count, links.recalled);
        unpack(links);
    }

    /** Stores what {@link #recall} read, as the channel has since advanced it. */
    void keep(Links links) {
        for (int link = 0; link < links.count; link++) {
            words[links.pairs[link]] = links.recalled[link]
                    | Integer.toUnsignedLong(Float.floatToRawIntBits((float) links.processes[link]));
        }
    }

    void setBlocker(Links links, int link, int slot) {
        partners[links.senderSlot].setBlocker(positions[links.slots[link]], slot);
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

    private void index(Partners own) {
        for (int position = 0; position < own.size; position++) {
            positions[own.slot(position)] = position;
        }
    }

    /** Returns whether every link had a record. */
    private boolean match(Links links, Partners own) {
        boolean isComplete = true;
        for (int link = 0; link < links.count; link++) {
            int position = positions[links.slots[link]];
            if (position < own.size && own.slot(position) == links.slots[link]) {
                links.pairs[link] = own.record(position);
                links.blockers[link] = own.blocker(position);
            } else {
                links.pairs[link] = -1;
                isComplete = false;
            }
        }
        return isComplete;
    }

    private void meetStrangers(Links links, Partners own) {
        for (int link = 0; link < links.count; link++) {
            if (links.pairs[link] < 0) {
                links.pairs[link] = newRecord();
                links.blockers[link] = links.senderSlot;
                positions[links.slots[link]] = own.add(links.slots[link], links.pairs[link]);
                partners[links.slots[link]].add(links.senderSlot, links.pairs[link]);
            }
        }
    }

    /** A loop of its own, so that the processor overlaps these loads: in a large run most miss the cache. */
    private void load(int[] pairs, int count, long[] recalled) {
        for (int link = 0; link < count; link++) {
            recalled[link] = words[pairs[link]];
        }
    }

    private static void unpack(Links links) {
        double senderOdometerM = links.sender().odometerM(links.timeS);
        for (int link = 0; link < links.count; link++) {
            long word = links.recalled[link];
            int odometerMm = FastMath.wrappingRound((senderOdometerM + links.nearby.odometersM[link]) * (MM_PER_M / 2));
            // Having driven infinitely far, a new pair draws its state afresh with no special case.
            links.drivenM[link] = word == NEW
                    ? Double.POSITIVE_INFINITY
                    : Math.abs(odometerMm - (int) (word >> Integer.SIZE)) * (1 / MM_PER_M);
            links.processes[link] = Float.intBitsToFloat((int) word);
            links.recalled[link] = (long) odometerMm << Integer.SIZE;
        }
    }

    private int newRecord() {
        int pair = firstFree;
        if (pair >= 0) {
            firstFree = (int) words[pair];
        } else {
            pair = recordCount++;
            if (pair >> Partners.RECORD_BITS != 0) {
                throw new ModelFailure(
                        "more than " + pair + " pairs are in reach of each other at once, which is the limit");
            }
            if (pair == words.length) {
                words = Arrays.copyOf(words, pair + pair / 2);
            }
            if (hasExtras && extras.length < 2 * words.length) {
                extras = Arrays.copyOf(extras, 2 * words.length);
            }
        }
        words[pair] = NEW;
        return pair;
    }

    /** Takes all of a sender's links. */
    void forgetParted(Links links) {
        Partners own = partners[links.senderSlot];
        if (own.size <= links.count + PARTED_PAIRS_KEPT) {
            return;
        }
        index(own);
        for (int link = 0; link < links.count; link++) {
            positions[links.slots[link]] = Integer.MAX_VALUE;
        }
        for (int position = own.size - 1; position >= 0; position--) {
            if (positions[own.slot(position)] != Integer.MAX_VALUE) {
                forget(links.senderSlot, position);
            }
        }
    }

    private void forget(int slot, int position) {
        Partners own = partners[slot];
        int pair = own.record(position);
        partners[own.slot(position)].remove(slot);
        own.removeAt(position);
        words[pair] = firstFree;
        firstFree = pair;
    }
}
