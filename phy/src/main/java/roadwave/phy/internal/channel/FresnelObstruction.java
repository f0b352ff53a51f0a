package roadwave.phy.internal.channel;

import static roadwave.input.Range.FRACTION;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.Waves;
import roadwave.phy.internal.geometry.Body;

/**
 * A vehicle obstructs where its roof reaches into the given share of the first Fresnel zone, whose radius is {@code
 * √(λ·d1·d2/(d1 + d2))}. Only vehicles that the link crosses in the plane are considered.
 */
@ModelName(value = "fresnel", doc = "A vehicle obstructs if its roof reaches into the first Fresnel zone.")
public record FresnelObstruction(
        @Setting(
                orElse = "0.6",
                range = FRACTION,
                doc = "Share of the zone's radius that must be clear; 0 tests the line alone.")
        double clearance)
        implements ObstructionModel {

    @Override
    public Obstruction create(double frequencyHz, RandomStreams streams) {
        double wavelengthM = Waves.wavelengthM(frequencyHz);
        return new BlockerSearch((slot, links, link, line) -> {
            Body body = links.scene.body(slot);
            double senderHeightM = links.sender().antennaHeightM();
            double riseM = links.receiver(link).antennaHeightM() - senderHeightM;
            // At share s of the link, the zone's underside is at h + rise·s − sag·√(s(1 − s)), which is convex.
            double sagM = clearance * Math.sqrt(wavelengthM * line.lengthM());
            double lowest = riseM == 0 ? 0.5 : (1 - riseM / Math.sqrt(riseM * riseM + sagM * sagM)) / 2;
            double share = body.nearestShareInside(line, lowest);
            return links.scene.roofHeightM(slot, line)
                    >= senderHeightM + riseM * share - sagM * Math.sqrt(Math.max(0, share * (1 - share)));
        });
    }
}
