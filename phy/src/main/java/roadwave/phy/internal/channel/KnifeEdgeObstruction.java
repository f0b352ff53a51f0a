package roadwave.phy.internal.channel;

import java.util.function.IntPredicate;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;
import roadwave.phy.internal.Waves;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Sightline;

/**
 * Each vehicle that a link crosses is a knife edge of its height, in the middle of the crossing. That point is the same
 * from both ends, which keeps the link reciprocal. {@link EdgeProfile} gives the loss.
 */
@ModelName(value = "knife-edge", doc = "Diffraction over every vehicle between the antennas, added to the LoS loss.")
public record KnifeEdgeObstruction() implements ObstructionModel {
    @Override
    public boolean hasOwnLoss() {
        return true;
    }

    @Override
    public ObstructionModel statesAlone() {
        return new FootprintObstruction();
    }

    @Override
    public Obstruction create(double frequencyHz, RandomStreams streams) {
        var line = new Sightline();
        var profile = new EdgeProfile(Waves.wavelengthM(frequencyHz));
        return links -> {
            IntPredicate addEdge = slot -> {
                profile.addEdge(
                        links.scene.body(slot).crossingShare(line) * line.lengthM(),
                        links.scene.roofHeightM(slot, line));
                return false;
            };
            for (int link = 0; link < links.count; link++) {
                Body receiver = links.receiver(link);
                links.aim(line, link);
                profile.start(links.sender().antennaHeightM(), line.lengthM(), receiver.antennaHeightM());
                links.scene.findCrossing(line, addEdge);
                links.obstructed[link] = (byte) (profile.hasEdges() ? 1 : 0);
                links.blockageDb[link] = profile.lossDb();
            }
        };
    }
}
