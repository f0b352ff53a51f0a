package roadwave.phy.internal.channel;

import roadwave.engine.internal.Keys;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.internal.Models;
import roadwave.phy.FadingModel;
import roadwave.phy.internal.Waves;
import roadwave.phy.internal.pathloss.IndustrialHall;

/** Shows a {@link FadingModel} one of a frame's links after the other. */
final class FadingStage implements FadingModel.Link {
    private final FadingModel model;
    private final Links links;
    private final double wavelengthM;
    private final long purposeKey;
    private int link;

    FadingStage(FadingModel model, Links links, double frequencyHz, RandomStreams streams) {
        this.model = model;
        this.links = links;
        wavelengthM = Waves.wavelengthM(frequencyHz);
        purposeKey = streams.key("fading");
    }

    /** Whether a gain may follow the vehicles' motion, and so change within a wavelength. */
    static boolean mayHaveMemory(FadingModel model) {
        return !(model instanceof NoFading || model instanceof NakagamiFading);
    }

    static double gain(FadingModel model, FadingModel.Link link) {
        double gain = model.gain(link);
        if (!(gain >= 0 && gain <= Double.MAX_VALUE)) {
            throw refusal(model, gain);
        }
        return gain;
    }

    void fill() {
        if (model instanceof HallFading) {
            fillInHall();
            return;
        }
        int count = model instanceof NoFading ? 0 : links.count;
        for (int index = 0; index < count; index++) {
            link = index;
            links.fadingGains[index] = gain(model, this);
        }
    }

    private void fillInHall() {
        for (link = 0; link < links.count; link++) {
            links.fadingGains[link] = HallFading.gain(this, links.obstructedShare(link, IndustrialHall.DECAY_PER_M));
        }
    }

    @Override
    public double distanceM() {
        return links.distanceM(link);
    }

    @Override
    public boolean isObstructed() {
        links.classify();
        return links.obstructed[link] != 0;
    }

    @Override
    public double wavelengthsDriven() {
        return links.odometerM(link) / wavelengthM;
    }

    @Override
    public long frameSeed() {
        return Keys.mix(purposeKey + links.frameKey + links.nearby.keys[link]);
    }

    @Override
    public long pairSeed() {
        return purposeKey + links.sender().key() + links.nearby.keys[link];
    }

    private static ModelFailure refusal(FadingModel model, double gain) {
        return new ModelFailure("the fading " + Models.nameOf(model.getClass()) + " gave a gain of " + gain
                + "; expected a finite ratio of powers, not dB");
    }
}
