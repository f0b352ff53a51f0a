package roadwave.phy.internal.medium;

import roadwave.engine.internal.Keys;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.Outcome;

/** Judges a frame that has ended. It has one draw at each receiver, however often it is judged there. */
final class Decoder {
    private final Thresholds thresholds;
    private final Receivers receivers;
    private final ErrorModel.ErrorRate errorRate;
    private final long purposeKey;

    // For the signals that are being judged.
    private int[] collided = new int[0];
    private double[] hazards = new double[0];

    Decoder(Thresholds thresholds, Receivers receivers, ErrorModel.ErrorRate errorRate, long purposeKey) {
        this.thresholds = thresholds;
        this.receivers = receivers;
        this.errorRate = errorRate;
        this.purposeKey = purposeKey;
    }

    /** Lists the signals whose receivers held on to the end, and makes every outcome final but for faults. */
    void judge(Transmission transmission) {
        if (hazards.length < transmission.strongCount) {
            collided = new int[2 * transmission.strongCount];
            hazards = new double[collided.length];
        }
        transmission.heldCount = transmission.list(Outcome.RECEIVED, transmission.held);
        double farRiseMw = transmission.signals.farPeakMw() + thresholds.noiseMw() - transmission.noiseMw;
        for (int index = 0; index < transmission.heldCount; index++) {
            int signal = transmission.held[index];
            int slot = transmission.strongSlots[signal];
            // The near and the far field peak at moments of their own, at which the other has just some level.
            double peakMw = Math.max(receivers.levels.peakMw(slot), receivers.levels.totalMw(slot) + farRiseMw);
            transmission.sinrs[signal] = transmission.sinr(transmission.strongPowersMw[signal], peakMw);
            hazards[index] = transmission.sinrs[signal];
        }
        markErrors(transmission, transmission.held, transmission.heldCount, Outcome.RECEIVED, Outcome.COLLISION);
        tellNoiseFromCollisions(transmission);
    }

    /** Judges each collision again with no other frame on air. */
    private void tellNoiseFromCollisions(Transmission transmission) {
        int count = transmission.list(Outcome.COLLISION, collided);
        int detectable = 0;
        for (int index = 0; index < count; index++) {
            int signal = collided[index];
            double snr = transmission.strongPowersMw[signal] / thresholds.noiseMw();
            if (snr < thresholds.detectionSinr()) {
                transmission.setOutcome(signal, Outcome.NOISE);
            } else {
                collided[detectable] = signal;
                hazards[detectable++] = snr;
            }
        }
        markErrors(transmission, collided, detectable, Outcome.COLLISION, Outcome.NOISE);
    }

    /** Takes the signals' SINRs in {@link #hazards}. */
    private void markErrors(Transmission transmission, int[] signals, int count, Outcome without, Outcome with) {
        errorRate.toHazards(hazards, count, transmission.frame().rate(), transmission.sizeBytes());
        long frameKey = purposeKey + transmission.key;
        for (int index = 0; index < count; index++) {
            int signal = signals[index];
            double luck = KeyedDraws.exponential(Keys.mix(frameKey + receivers.keys[transmission.strongSlots[signal]]));
            transmission.setOutcome(signal, without, with, FastMath.isUnder(luck, hazards[index]));
        }
    }
}
