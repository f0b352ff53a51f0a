package roadwave.sumo.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Outlines;

/**
 * The buildings of a polygon file.
 *
 * @param files the file itself, and then those that it includes
 */
public record Town(Outlines outlines, List<Path> files, List<String> notes) {
    public String summary() {
        Envelope extent = outlines.extent();
        return String.format(
                Locale.ROOT,
                "Buildings: %d; x from %.0f m to %.0f m, y from %.0f m to %.0f m",
                outlines.count(),
                extent.getMinX(),
                extent.getMaxX(),
                extent.getMinY(),
                extent.getMaxY());
    }
}
