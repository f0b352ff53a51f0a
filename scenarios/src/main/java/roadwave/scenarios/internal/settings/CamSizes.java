package roadwave.scenarios.internal.settings;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import roadwave.facilities.internal.cam.CamSettings;
import roadwave.facilities.internal.cam.CamSettings.WeightedSize;

/** The sizes of a scenario's CAMs, whether they have one or several. */
public final class CamSizes {
    private final List<WeightedSize> sizes;

    public CamSizes(CamSettings cam) {
        sizes = cam.sizes().isEmpty() ? List.of(new WeightedSize(cam.sizeBytes(), 1)) : cam.sizes();
    }

    /** The mean, over all CAMs, of a function of their bytes. */
    public double mean(IntToDoubleFunction byBytes) {
        double sum = 0;
        double weights = 0;
        for (WeightedSize size : sizes) {
            sum += size.weight() * byBytes.applyAsDouble(size.sizeBytes());
            weights += size.weight();
        }
        return sum / weights;
    }

    /** For the smallest and the largest. */
    public IntSummaryStatistics bytes() {
        return sizes.stream().mapToInt(WeightedSize::sizeBytes).summaryStatistics();
    }
}
