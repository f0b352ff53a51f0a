package roadwave.facilities.internal.fault;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import roadwave.input.internal.packets.LoggedMessage;
import roadwave.input.internal.packets.PacketLog;
import roadwave.input.internal.text.Typed;

/** The fates of one link's messages along one line of time, on which the log's passes follow each other. */
final class LossPattern {
    /** A message's turn starts this share of a period early, so that a CAM's jitter does not take it to the one before. */
    private static final double EARLY = 0.15;

    private final LoggedLoss settings;
    private final BitSet lost = new BitSet();
    private final double[] timesS;
    private final double earlyS;
    private final double durationS;

    LossPattern(PacketLog log, LoggedLoss settings) {
        this.settings = settings;
        List<String> pairs = log.links().stream()
                .map(link -> link.name().sender() + ">" + link.name().receiver())
                .distinct()
                .toList();
        if (pairs.size() > 1) {
            throw settings.log()
                    .error("has several links (" + Typed.quoteAll(pairs)
                            + "); choose one with logSender and logReceiver");
        }
        double periodS = log.periodS();
        if (!(periodS > 0)) {
            throw settings.log().error("expected at least two messages in a row to replay");
        }
        timesS = new double[(int) log.messages().count()];
        int count = 0;
        double nextS = 0;
        for (List<LoggedMessage> stretch : log.stretches().toList()) {
            double shiftS = nextS - stretch.get(0).sentS();
            for (LoggedMessage message : stretch) {
                lost.set(count, !message.isReceived());
                timesS[count] = Math.max(count == 0 ? 0 : Math.nextUp(timesS[count - 1]), message.sentS() + shiftS);
                nextS = timesS[count++] + periodS;
            }
        }
        earlyS = EARLY * periodS;
        durationS = nextS;
        if (settings.skipS() + earlyS >= durationS) {
            throw settings.log().error("lasts " + LoggedLoss.seconds(durationS) + ", so skip leaves nothing of it");
        }
    }

    double durationS() {
        return durationS;
    }

    /** {@code elapsedS} counts from the start of the replay. */
    boolean isLostAt(double elapsedS) {
        double atS = settings.skipS() + elapsedS + earlyS;
        return isLost(indexAt(atS % durationS), atS >= durationS);
    }

    /** {@code count} messages have gone before it in the replay. */
    boolean isLostAfter(long count) {
        long index = indexAt(settings.skipS() + earlyS) + count;
        return isLost((int) (index % timesS.length), index >= timesS.length);
    }

    private boolean isLost(int index, boolean hasRunOut) {
        if (hasRunOut && settings.afterwards() != LoggedLoss.Ending.REPEAT) {
            return settings.afterwards() == LoggedLoss.Ending.LOSE;
        }
        return lost.get(index);
    }

    private int indexAt(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        return found >= 0 ? found : -found - 2;
    }
}
