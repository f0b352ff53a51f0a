package roadwave.wideband.internal.sound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Offsets;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;
import roadwave.wideband.internal.file.Site;

/**
 * A recording that is made as it is read. Every snapshot is taken in the vehicle's turn, in which all anchors listen, and
 * has draws of its own, so the parts may be read in any order.
 */
public final class Sounder implements Recording {
    private final Layout layout;
    private final Site site;
    private final LargeScale largeScale;
    private final Probe probe;
    private final long noiseKey;
    private final List<Paths> paths = new ArrayList<>();
    private final List<Offsets> offsets = new ArrayList<>();

    public Sounder(SoundSettings settings) {
        var streams = new RandomStreams(settings.seed());
        layout = settings.layout();
        List<Point> anchors =
                settings.anchors().stream().map(SoundSettings.Anchor::place).toList();
        List<Point> way = settings.vehicle().sample(layout.snapshots(), layout.snapshotS());
        largeScale = new LargeScale(settings.channel(), anchors, way, streams);
        site = new Site(anchors, Optional.of(settings.room().farCorner()), way, largeScale.obstructed);
        probe = new Probe(settings.sounder(), largeScale.meanGain());
        noiseKey = streams.key("noise");
        Offsets vehicle = drawOffsets(settings.sounder(), streams.stream("offsets", "vehicle"));
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            paths.add(new Paths(anchors.get(anchor), settings, streams.stream("paths", String.valueOf(anchor))));
            Offsets own = drawOffsets(settings.sounder(), streams.stream("offsets", String.valueOf(anchor)));
            offsets.add(new Offsets(own.frequencyHz() - vehicle.frequencyHz(), own.delayS() - vehicle.delayS()));
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Site site() {
        return site;
    }

    /** By anchor. A link's phase offset is part of its paths' phases. */
    public List<Offsets> offsets() {
        return offsets;
    }

    @Override
    public void read(int anchor, int firstSnapshot, int count, float[] samples) {
        double[] response = new double[2 * layout.tones()];
        for (int index = 0; index < count; index++) {
            int snapshot = firstSnapshot + index;
            paths.get(anchor)
                    .respond(
                            site.truth().get(snapshot),
                            largeScale.gains[anchor][snapshot],
                            largeScale.kFactors[anchor][snapshot],
                            response);
            var noise = new RandomStream(Keys.combine(Keys.combine(noiseKey, anchor), snapshot));
            probe.estimate(response, noise, samples, index * response.length);
        }
        offsets.get(anchor).apply(layout, firstSnapshot, count, samples);
    }

    @Override
    public void close() {}

    private static Offsets drawOffsets(SounderSettings sounder, RandomGenerator random) {
        return new Offsets(
                sounder.frequencyOffsetHz() * random.nextGaussian(), sounder.delayOffsetS() * random.nextGaussian());
    }
}
