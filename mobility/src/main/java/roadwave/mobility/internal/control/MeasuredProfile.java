package roadwave.mobility.internal.control;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.Engine;

/** Follows a measured speed, feeding its slope forward by the engine lag. After the last row it holds that speed. */
@ModelName(value = "profile", doc = "Follows the speeds of a CSV file.")
public record MeasuredProfile(
        @Setting(doc = "A table with a time column, which may start anywhere, and a speed column.")
        Path file,

        @Setting(doc = "Name or number (from 1) of the time column, where it is not obvious.")
        Optional<String> timeColumn,

        @Setting(doc = "Name or number of the speed column, where it is not obvious.")
        Optional<String> speedColumn,

        @Setting(doc = "Unit of the speeds, where the column's name does not end in one.")
        Optional<SpeedLog.SpeedUnit> speedUnit,

        @Setting(doc = "Unit of the times, such as ms, where the column's name does not end in one.")
        Optional<String> timeUnit)
        implements LeaderProfile {

    /** The slope is taken over this long, which keeps a noisy log from shaking the leader. */
    private static final double SLOPE_WINDOW_S = 1;

    private static final double GAIN_PER_S = 1;

    @Override
    public double startSpeedMps() {
        return SpeedLog.read(this).speedMps(0);
    }

    @Override
    public List<String> notes() {
        return SpeedLog.read(this).notes();
    }

    @Override
    public Plan plan(double speedMps, Engine engine, Draws draws) {
        SpeedLog log = SpeedLog.read(this);
        return new Plan(Math.max(speedMps, log.topSpeedMps()), leader -> {
            double nowS = leader.own().timeS();
            double aheadS = nowS + engine.lagS();
            double slopeMps2 = (log.speedMps(aheadS + SLOPE_WINDOW_S / 2) - log.speedMps(aheadS - SLOPE_WINDOW_S / 2))
                    / SLOPE_WINDOW_S;
            return slopeMps2 + GAIN_PER_S * (log.speedMps(nowS) - leader.own().speedMps());
        });
    }
}
