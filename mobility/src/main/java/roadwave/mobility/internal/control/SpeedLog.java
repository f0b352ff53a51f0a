package roadwave.mobility.internal.control;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.DoubleList;
import roadwave.input.internal.Polyline;
import roadwave.input.internal.text.Column;
import roadwave.input.internal.text.Columns;
import roadwave.input.internal.text.Field;
import roadwave.input.internal.text.Typed;

/** A measured speed against the time since its first row, with notes on what was guessed or left out. */
public record SpeedLog(Polyline speedsMps, List<String> notes) {
    private static final Field TIME = new Field(
            "time",
            Unit.SECOND,
            "t|time",
            "timestamp|datetime",
            ".*(time|sec).*(?<!(zone|week|date|speed|veloc).{0,200})");
    private static final Field SPEED = new Field(
            "speed",
            Unit.METRE_PER_SECOND,
            "v|vel|spd|speed|velocity",
            ".*(speed|veloc|(?<!sta)mps|kmh|kmph|kph|mph).*");
    /** A clock that leaps this far between two rows has glitched; a gap in the log is shorter. */
    private static final double LEAP_S = 600;

    private static final double FASTEST_MPS = 150;
    private static final int MOST_ROWS = 10_000_000;

    /** The units in which speeds are logged. */
    public enum SpeedUnit {
        M_S,
        KM_H,
        MPH,
        FT_S,
        KNOTS
    }

    double speedMps(double timeS) {
        return speedsMps.at(timeS);
    }

    double topSpeedMps() {
        return speedsMps.highest();
    }

    static SpeedLog read(MeasuredProfile profile) {
        var columns = new HashMap<String, String>();
        var units = new HashMap<String, String>();
        profile.timeColumn().ifPresent(name -> columns.put(TIME.key(), name));
        profile.speedColumn().ifPresent(name -> columns.put(SPEED.key(), name));
        profile.timeUnit().ifPresent(unit -> units.put(TIME.key(), unit));
        profile.speedUnit().ifPresent(unit -> units.put(SPEED.key(), unit.name()));
        return Columns.read(
                profile.file(),
                profile.timeColumn().map(Typed::quote).orElse("a time (time_s)") + " and "
                        + profile.speedColumn().map(Typed::quote).orElse("a speed (speed_mps)")
                        + "; timeColumn and speedColumn name or number others",
                List.of(List.of(TIME), List.of(SPEED)),
                new Columns.Choices(columns, units, key -> key + "Column", key -> key + "Unit"),
                table -> readRows(profile.file(), table));
    }

    private static void requireDrivable(double speedMps, Columns table) {
        if (speedMps < 0 || speedMps > FASTEST_MPS) {
            throw table.error("expected a speed from 0 to " + (int) FASTEST_MPS
                    + " m/s; set speedUnit if the column is in another unit");
        }
    }

    private static SpeedLog readRows(Path file, Columns table) {
        Column time = table.get(TIME);
        Column speed = table.get(SPEED);
        var timesS = new DoubleList();
        var speedsMps = new DoubleList();
        double firstS = Double.NaN;
        long leapLine = 0;
        while (table.next()) {
            double timeS = time.number();
            double speedMps = speed.number();
            if (Double.isNaN(timeS + speedMps)) {
                table.skip("row(s) with a blank cell");
                continue;
            }
            if (speed.isPlaceholder()) {
                table.skip("row(s) whose speed of " + Typed.quote(speed.text()) + " marks no reading");
                continue;
            }
            requireDrivable(speedMps, table);
            firstS = timesS.size() == 0 ? timeS : firstS;
            double stepS = timesS.size() == 0 ? 1 : timeS - firstS - timesS.get(timesS.size() - 1);
            if (Math.abs(stepS) > LEAP_S) {
                leapLine = leapLine == 0 ? table.line() : leapLine;
                table.skip("row(s) where the clock leaps away and back");
            } else if (stepS == 0 && speedMps == speedsMps.get(speedsMps.size() - 1)) {
                table.skip("repeated row(s)");
            } else if (stepS <= 0) {
                throw table.error("the time does not advance; sort the rows, or keep one vehicle's");
            } else if (timesS.size() == MOST_ROWS) {
                throw table.error("the log has more than the limit of " + MOST_ROWS + " rows");
            } else {
                leapLine = 0;
                timesS.add(timeS - firstS);
                speedsMps.add(speedMps);
            }
        }
        if (leapLine != 0) {
            throw new InputException(
                    file,
                    leapLine,
                    "the clock leaps by over " + (int) LEAP_S
                            + " s and never returns; cut the file here, mend the times, or set timeUnit");
        }
        if (speedsMps.size() < 2) {
            throw table.error("expected at least two rows with a time and a speed");
        }
        return new SpeedLog(
                new Polyline(timesS, speedsMps),
                table.notes(name -> false).stream()
                        .map(note -> file.getFileName() + ": " + note)
                        .toList());
    }
}
