package roadwave.scenarios.internal.settings;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.cam.CamSettings.WeightedSize;
import roadwave.phy.internal.OfdmRate;

/** The frames that carry a scenario's CAMs, whether they have one size or several. */
public final class CamFrames {
    private final List<WeightedSize> sizes;
    private final int overheadBytes;

    public CamFrames(ScenarioSettings settings) {
        CamSettings cam = settings.cam();
        sizes = cam.sizes().isEmpty() ? List.of(new WeightedSize(cam.sizeBytes(), 1)) : cam.sizes();
        overheadBytes = settings.mac().overheadBytes();
    }

    /** The mean, over all CAMs, of a function of the frame's bytes. */
    public double mean(IntToDoubleFunction byFrameBytes) {
        double sum = 0;
        double weights = 0;
        for (WeightedSize size : sizes) {
            sum += size.weight() * byFrameBytes.applyAsDouble(size.sizeBytes() + overheadBytes);
            weights += size.weight();
        }
        return sum / weights;
    }

    public double meanPayloadBytes() {
        return mean(frameBytes -> frameBytes - overheadBytes);
    }

    public double meanAirtimeNs(OfdmRate rate) {
        return mean(frameBytes -> (double) rate.airtimeNs(frameBytes));
    }

    /** For the shortest and the longest. */
    public LongSummaryStatistics airtimesNs(OfdmRate rate) {
        return sizes.stream()
                .mapToLong(size -> rate.airtimeNs(size.sizeBytes() + overheadBytes))
                .summaryStatistics();
    }
}
