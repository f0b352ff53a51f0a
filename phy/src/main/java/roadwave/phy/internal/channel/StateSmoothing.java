package roadwave.phy.internal.channel;

/**
 * Spreads a change between LoS and OLoS over a distance driven, so that a link does not flicker during overtaking. Each
 * pair carries how far it has gone from LoS (0) to OLoS (1), and the mean loss in dB and σ follow that linearly.
 */
record StateSmoothing(double distanceM, Shadowing shadowing) implements PairProcess {
    @Override
    public boolean dependsOnLinkState() {
        return true;
    }

    @Override
    public long stepKey(long step) {
        return 0;
    }

    @Override
    public double unfollowed(long pairKey, int state, double odometerM) {
        return state;
    }

    @Override
    public double next(double olosShare, int state, double drivenM, long key) {
        return Math.abs(state - Math.max(0, Math.abs(state - olosShare) - drivenM / distanceM));
    }

    @Override
    public double within(double olosShare, int state, double drivenM, long key, Moment moment) {
        return next(olosShare, state, drivenM * moment.share(), key);
    }

    /** Runs before any loss is added to the path loss model's. */
    void apply(Links links, PairGrid grid, PathGains gains) {
        grid.read(shadowing.processes().size(), links, links.scratch);
        for (int link = 0; link < links.count; link++) {
            double otherShare = Math.abs(links.obstructed[link] - links.scratch[link]);
            if (otherShare > 0) {
                blend(links, link, otherShare, gains);
            }
        }
    }

    private void blend(Links links, int link, double otherShare, PathGains gains) {
        int state = links.obstructed[link];
        double otherGain = gains.gain(links.sender(), links.receiver(link), 1 - state, links.slantM2(link));
        links.pathGains[link] *= StrictMath.pow(otherGain / links.pathGains[link], otherShare);
        double sigmaDb = shadowing.sigmaDb(state);
        if (sigmaDb > 0) {
            links.shadowingsDb[link] *= 1 + otherShare * (shadowing.sigmaDb(1 - state) / sigmaDb - 1);
        }
    }
}
