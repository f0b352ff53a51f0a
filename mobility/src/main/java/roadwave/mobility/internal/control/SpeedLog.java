package roadwave.mobility.internal.control;

import java.nio.file.Path;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.DoubleList;
import roadwave.input.internal.Polyline;
import roadwave.input.internal.text.Table;
import roadwave.input.internal.text.Typed;

/** A measured speed against the time since its first row, with notes on the rows that were left out. */
public record SpeedLog(Polyline speedsMps, List<String> notes) {
    private static final Pattern TIME_NAME = Pattern.compile("t|ts|tms|(?!.*(zone|week|date)).*(time|sec).*");
    private static final Pattern SPEED_NAME = Pattern.compile("v|vms|.*(speed|veloc|mps|kmh|kmph|kph|mph).*");
    /** A clock that leaps this far between two rows has glitched; a gap in the log is shorter. */
    private static final double LEAP_S = 600;

    private static final double FASTEST_MPS = 150;
    private static final int MOST_ROWS = 10_000_000;

    /** The units in which speeds are logged. */
    public enum SpeedUnit {
        M_S,
        KM_H,
        MPH
    }

    double speedMps(double timeS) {
        return speedsMps.at(timeS);
    }

    double topSpeedMps() {
        return speedsMps.highest();
    }

    static SpeedLog read(MeasuredProfile profile) {
        Predicate<String> isTime = profile.timeColumn().map(SpeedLog::named).orElse(TIME_NAME.asMatchPredicate());
        Predicate<String> isSpeed = profile.speedColumn()
                .map(SpeedLog::named)
                .orElse(SPEED_NAME.asMatchPredicate().and(isTime.negate()));
        String wanted = profile.timeColumn().orElse("a time (time_s)") + " and "
                + profile.speedColumn().orElse("a speed (speed_mps)") + "; timeColumn and speedColumn name others";
        try (Table table = Table.open(
                profile.file(),
                wanted,
                names -> names.stream().anyMatch(isTime) && names.stream().anyMatch(isSpeed))) {
            int time = only(table, isTime, "timeColumn");
            int speed = only(table, isSpeed, "speedColumn");
            SpeedUnit unit = profile.speedUnit().orElse(unitOf(table.header().get(speed)));
            double toMps = switch (unit) {
                case M_S -> 1;
                case KM_H -> 1 / 3.6;
                case MPH -> 0.44704;
            };
            double toS = table.header().get(time).matches(".*(ms|millis.*)") ? 1e-3 : 1;
            return readRows(
                    profile.file(),
                    table,
                    row -> row.numberOr(time, Double.NaN) * toS,
                    row -> row.numberOr(speed, Double.NaN) * toMps);
        }
    }

    private static SpeedLog readRows(
            Path file, Table table, ToDoubleFunction<Table> timeOf, ToDoubleFunction<Table> speedOf) {
        var timesS = new DoubleList();
        var speedsMps = new DoubleList();
        var blankLines = new LongSummaryStatistics();
        var strayLines = new LongSummaryStatistics();
        double firstS = Double.NaN;
        long leapLine = 0;
        while (table.next()) {
            double timeS = timeOf.applyAsDouble(table);
            double speedMps = speedOf.applyAsDouble(table);
            if (Double.isNaN(timeS + speedMps)) {
                blankLines.accept(table.line());
                continue;
            }
            if (speedMps < 0 || speedMps > FASTEST_MPS) {
                throw table.error("expected a speed from 0 to " + (int) FASTEST_MPS
                        + " m/s; set speedUnit if the column is in another unit");
            }
            firstS = timesS.size() == 0 ? timeS : firstS;
            double stepS = timesS.size() == 0 ? 1 : timeS - firstS - timesS.get(timesS.size() - 1);
            if (Math.abs(stepS) > LEAP_S) {
                leapLine = leapLine == 0 ? table.line() : leapLine;
                strayLines.accept(table.line());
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
                            + " s and never returns; cut the file here, or mend the times");
        }
        if (speedsMps.size() < 2) {
            throw table.error("expected at least two rows with a time and a speed");
        }
        return new SpeedLog(
                new Polyline(timesS, speedsMps),
                Stream.concat(
                                note(file, blankLines, "with a blank cell"),
                                note(file, strayLines, "where the clock leaps away and back"))
                        .toList());
    }

    private static Stream<String> note(Path file, LongSummaryStatistics lines, String why) {
        return lines.getCount() == 0
                ? Stream.empty()
                : Stream.of(file.getFileName() + ": skipped " + lines.getCount() + " row(s) " + why + ", from line "
                        + lines.getMin() + "; speeds are interpolated across them");
    }

    private static Predicate<String> named(String column) {
        return Typed.essence(column)::equals;
    }

    private static int only(Table table, Predicate<String> matches, String key) {
        List<String> names = table.header().stream().filter(matches).toList();
        if (names.size() > 1) {
            throw table.error(
                    "several columns could be meant (" + String.join(", ", names) + "); choose one with " + key);
        }
        return table.column(names.get(0));
    }

    private static SpeedUnit unitOf(String column) {
        if (column.matches(".*(kmh|kmph|kph).*")) {
            return SpeedUnit.KM_H;
        }
        return column.contains("mph") ? SpeedUnit.MPH : SpeedUnit.M_S;
    }
}
