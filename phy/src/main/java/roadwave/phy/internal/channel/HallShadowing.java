package roadwave.phy.internal.channel;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.pathloss.IndustrialHall;

/**
 * The correlated shadowing of the {@link IndustrialHall}. Each pair has a white process over the distance that its ends have
 * driven, and those from one vehicle to all roadside units are mixed by the root of the {@link AnchorCorrelation}.
 */
final class HallShadowing implements FleetListener {
    private final Shadowing shadowing;
    private final long purposeKey;
    private final SortedSet<Long> anchorKeys = new TreeSet<>();

    /** Made when first needed, perhaps by a spare core. */
    private volatile @Nullable Mixing mixing;

    /** The keys are in order, and the roots by link state. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Mixing(long[] keys, double[][][] roots) {}

    HallShadowing(Shadowing shadowing, RandomStreams streams) {
        this.shadowing = shadowing;
        purposeKey = streams.key("anchor correlation");
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.equipment().isFixed()) {
            anchorKeys.add(vehicle.key());
            mixing = null;
        }
    }

    void fill(Links links) {
        Body sender = links.sender();
        // By link state. A vehicle's links to the anchors all mix the same values.
        double[][] whitesDb = {{}, {}};
        for (int link = 0; link < links.count; link++) {
            Body receiver = links.receiver(link);
            int state = links.obstructed[link];
            double drivenM = links.bothDrivenM(link);
            if (sender.canMove() == receiver.canMove()) {
                links.shadowingsDb[link] = shadowing.unfollowedDb(sender.key() + receiver.key(), state, drivenM);
            } else if (sender.canMove()) {
                if (whitesDb[state].length == 0) {
                    whitesDb[state] = whitesDb(sender, state, drivenM);
                }
                links.shadowingsDb[link] = mix(receiver, state, whitesDb[state]);
            } else {
                links.shadowingsDb[link] = mix(sender, state, whitesDb(receiver, state, drivenM));
            }
        }
    }

    private double[] whitesDb(Body vehicle, int state, double drivenM) {
        long[] keys = mixing().keys();
        double[] whitesDb = new double[keys.length];
        Arrays.setAll(whitesDb, anchor -> shadowing.unfollowedDb(vehicle.key() + keys[anchor], state, drivenM));
        return whitesDb;
    }

    private double mix(Body anchor, int state, double[] whitesDb) {
        Mixing all = mixing();
        double[] weights = all.roots()[state][Arrays.binarySearch(all.keys(), anchor.key())];
        double sumDb = 0;
        for (int other = 0; other < weights.length; other++) {
            sumDb += weights[other] * whitesDb[other];
        }
        return sumDb;
    }

    private Mixing mixing() {
        Mixing made = mixing;
        if (made == null) {
            long[] keys = anchorKeys.stream().mapToLong(Long::longValue).toArray();
            made = new Mixing(keys, new double[][][] {root(keys, false), root(keys, true)});
            mixing = made;
        }
        return made;
    }

    private double[][] root(long[] keys, boolean obstructed) {
        return AnchorCorrelation.repairedRoot(AnchorCorrelation.draw(keys, obstructed, purposeKey));
    }
}
