package roadwave.phy.internal.medium;

import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Keys;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Copies;

/** Judges a frame that has ended. It has one draw at each receiver, however often it or a copy is judged there. */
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
        if (receivers.combiners != null) {
            combineAntennas(transmission, receivers.combiners, farRiseMw);
        }
        Burst burst = transmission.frame().burst();
        if (burst != null) {
            combine(transmission, burst.copies);
        }
        markErrors(transmission, transmission.held, transmission.heldCount, Outcome.RECEIVED, Outcome.COLLISION);
        tellNoiseFromCollisions(transmission, burst);
    }

    private void combineAntennas(Transmission transmission, Combiners combiners, double farRiseMw) {
        for (int index = 0; index < transmission.heldCount; index++) {
            int signal = transmission.held[index];
            if (combiners.leads(transmission.strongSlots[signal])) {
                hazards[index] = combiners.lowestSinr(transmission, transmission.strongSlots[signal], farRiseMw);
                transmission.sinrs[signal] = hazards[index];
            }
        }
    }

    /** Adds a copy to those before it: as it was where it was held, and as it would have been with no other frame. */
    private void combine(Transmission transmission, Copies copies) {
        for (int index = 0; index < transmission.heldCount; index++) {
            int signal = transmission.held[index];
            hazards[index] =
                    copies.addSinr(receivers.entryIn(copies, transmission.strongSlots[signal]), hazards[index]);
            transmission.sinrs[signal] = hazards[index];
        }
        for (int signal = 0; signal < transmission.strongCount; signal++) {
            double snr = transmission.strongPowersMw[signal] / thresholds.noiseMw();
            boolean wasListening =
                    transmission.has(signal, Outcome.RECEIVED) || transmission.has(signal, Outcome.COLLISION);
            if (wasListening && snr >= thresholds.detectionSinr()) {
                copies.addSnr(receivers.entryIn(copies, transmission.strongSlots[signal]), snr);
            }
        }
    }

    /** Judges each collision again with no other frame on air. */
    private void tellNoiseFromCollisions(Transmission transmission, @Nullable Burst burst) {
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
        if (burst != null) {
            for (int index = 0; index < detectable; index++) {
                hazards[index] = burst.copies.addSnr(
                        receivers.entryIn(burst.copies, transmission.strongSlots[collided[index]]), 0);
            }
        }
        markErrors(transmission, collided, detectable, Outcome.COLLISION, Outcome.NOISE);
    }

    /** Takes the signals' SINRs in {@link #hazards}. */
    private void markErrors(Transmission transmission, int[] signals, int count, Outcome without, Outcome with) {
        FrameFormat format = transmission.frame().format();
        double gain = format.gain();
        if (gain != 1) {
            for (int index = 0; index < count; index++) {
                hazards[index] *= gain;
            }
        }
        errorRate.toHazards(hazards, count, format.rate(), transmission.sizeBytes());
        Burst burst = transmission.frame().burst();
        long frameKey = purposeKey + (burst == null ? transmission.key : burst.firstKey());
        for (int index = 0; index < count; index++) {
            int signal = signals[index];
            double luck = KeyedDraws.exponential(Keys.mix(frameKey + receivers.keys[transmission.strongSlots[signal]]));
            transmission.setOutcome(signal, without, with, FastMath.isUnder(luck, hazards[index]));
        }
    }
}
