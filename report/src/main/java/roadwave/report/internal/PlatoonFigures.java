package roadwave.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.StoredTable;

/** Gap, speed and acceleration of each member: a figure for each platoon at each sweep point. */
record PlatoonFigures(Curves curves) {
    private static final int MOST_PLATOONS = 3;
    private static final int MOST_MEMBERS = 16;
    private static final List<Axis> AXES = List.of(
            new Axis("Gap (m)", "gap_m", Axis.Scale.FITTED),
            new Axis("Speed (m/s)", "speed_mps", Axis.Scale.FITTED),
            new Axis("Acceleration (m/s²)", "acceleration_mps2", Axis.Scale.FITTED));

    /** For each member, a curve on each axis. */
    private record Traces(Map<String, List<List<Series.Point>>> byMember, Shading outages) {}

    /** Where the curves are only a sample of the sweep, its calmest point and its most disturbed stand for the rest. */
    List<Integer> tellingPoints() {
        if (!curves.isSample()) {
            return curves.points();
        }
        List<Integer> rising = curves.points().stream()
                .sorted(Comparator.comparingDouble(
                        point -> curves.results().runsOf(point).get(0).metric("platoon.spacing_error_peak_m")))
                .toList();
        return List.of(rising.get(0), rising.get(rising.size() - 1));
    }

    List<LineFigure> at(List<Integer> points) {
        var figures = new ArrayList<LineFigure>();
        for (int point : points) {
            int number = 0;
            for (Map.Entry<String, Traces> platoon : read(point).entrySet()) {
                String caption = "Platoon " + platoon.getKey() + ": " + curves.label(point) + ", first repetition."
                        + (platoon.getValue().outages().spans().isEmpty()
                                ? ""
                                : " Shading marks outages, when a follower's controller had data older than the deadline.");
                figures.add(new LineFigure(
                        "platoon-" + number++ + "-point-" + point,
                        caption,
                        new Axis("Time (s)", "time_s", Axis.Scale.FROM_ZERO),
                        IntStream.range(0, AXES.size())
                                .mapToObj(axis ->
                                        panel(platoon.getValue(), axis).headed(axis == 0 ? curves.heading(point) : ""))
                                .toList()));
            }
        }
        return figures.stream().filter(PlatoonFigures::showsAnything).toList();
    }

    /** A platoon that never changes its speed draws only level lines. */
    private static boolean showsAnything(LineFigure figure) {
        return figure.panels().get(AXES.size() - 1).series().stream()
                .flatMap(member -> member.points().stream())
                .anyMatch(point -> point.y() != 0);
    }

    private Map<String, Traces> read(int point) {
        var platoons = new LinkedHashMap<String, Traces>();
        StoredTable.forEachRow(curves.firstRun(point).resolve("member-series.csv"), row -> {
            if (platoons.size() < MOST_PLATOONS || platoons.containsKey(row.text("platoon"))) {
                Traces traces = platoons.computeIfAbsent(
                        row.text("platoon"), unused -> new Traces(new LinkedHashMap<>(), new Shading("outage")));
                List<List<Series.Point>> own = traces.byMember()
                        .computeIfAbsent(
                                row.text("id"),
                                unused -> Stream.<List<Series.Point>>generate(ArrayList::new)
                                        .limit(AXES.size())
                                        .toList());
                IntStream.range(0, AXES.size())
                        .forEach(axis -> own.get(axis)
                                .add(new Series.Point(
                                        row.number("time_s"),
                                        row.number(AXES.get(axis).column()))));
                traces.outages().add(row.number("time_s"), row.number("outage") > 0);
            }
        });
        return platoons;
    }

    private static Panel panel(Traces traces, int axis) {
        List<Map.Entry<String, List<List<Series.Point>>>> members =
                List.copyOf(traces.byMember().entrySet());
        int shown = Math.min(MOST_MEMBERS, members.size());
        var series = new ArrayList<Series>();
        for (int look = 0; look < shown; look++) {
            var member = members.get(look * (members.size() - 1) / Math.max(1, shown - 1));
            // The leader's gap is to the traffic ahead, and would dwarf the platoon's own.
            series.add(new Series(
                    member.getKey(),
                    Series.GRADES * look / Math.max(1, shown - 1),
                    Series.Drawn.GRADED,
                    axis == 0 && look == 0 ? List.of() : member.getValue().get(axis)));
        }
        return new Panel("", AXES.get(axis), series, traces.outages().spans());
    }
}
