package roadwave.results.internal.replay;

import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Outlines;
import roadwave.mobility.internal.Streets;
import roadwave.mobility.internal.road.RoadSettings;

/**
 * What stands still in a replay.
 *
 * @param road the built-in one, if anything drives on it
 * @param streets gives those of a network that reach into an area
 */
public record Scenery(Optional<RoadSettings> road, Function<Envelope, Streets> streets, Outlines buildings) {}
