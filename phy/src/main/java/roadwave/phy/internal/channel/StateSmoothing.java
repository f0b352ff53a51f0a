package roadwave.phy.internal.channel;

/**
 * Spreads a change between LoS and OLoS over a distance driven, so that a link does not flicker during overtaking. The
 * mean loss in dB and σ move linearly from one state's value to the other's.
 */
record StateSmoothing(double distanceM, PathGains gains, Shadowing shadowing) {
    /** Runs before any loss is added to the path loss model's. */
    void apply(Links links) {
        PairMemory memory = links.memory;
        for (int link = 0; link < links.count; link++) {
            int state = links.obstructed[link];
            double before = memory.olosShare(links.pairs[link]);
            double otherShare = Math.max(0, Math.abs(state - before) - links.drivenM[link] / distanceM);
            memory.setOlosShare(links.pairs[link], (float) Math.abs(state - otherShare));
            if (otherShare > 0) {
                blend(links, link, state, otherShare);
            }
        }
    }

    private void blend(Links links, int link, int state, double otherShare) {
        double otherGain = gains.gain(links.sender(), links.receiver(link), 1 - state, links.slantM2(link));
        links.pathGains[link] *= StrictMath.pow(otherGain / links.pathGains[link], otherShare);
        double sigmaDb = shadowing.sigmaDb(state);
        if (sigmaDb > 0) {
            links.shadowingsDb[link] *= 1 + otherShare * (shadowing.sigmaDb(1 - state) / sigmaDb - 1);
        }
    }
}
