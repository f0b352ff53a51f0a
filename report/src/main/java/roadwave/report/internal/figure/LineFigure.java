package roadwave.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import roadwave.results.internal.store.CsvWriter;

/**
 * Panels of curves, stacked over one x axis and one legend, with notes on what they leave out.
 *
 * @param legendTitle what tells the curves apart; may be empty
 */
public record LineFigure(
        String name, String caption, Axis x, List<Panel> panels, String legendTitle, List<String> notes)
        implements Figure {
    private static final int MOST_IN_LEGEND = 16;

    public LineFigure(String name, String caption, Axis x, List<Panel> panels) {
        this(name, caption, x, panels, "", List.of());
    }

    public LineFigure(String name, String caption, Axis x, Axis y, List<Series> series) {
        this(name, caption, x, List.of(new Panel(y, series)));
    }

    public LineFigure withNotes(List<String> shown) {
        return new LineFigure(name, caption, x, panels, legendTitle, shown);
    }

    public LineFigure withLegendTitle(String title) {
        return new LineFigure(name, caption, x, panels, title, notes);
    }

    /** The points that have a value. */
    public Stream<Series.Point> values() {
        return series().flatMap(each -> each.points().stream()).filter(point -> Double.isFinite(point.y()));
    }

    @Override
    public int heightPt() {
        int legendChars = legendTitle.length()
                + legend().stream().mapToInt(each -> each.label().length() + 7).sum();
        int plotPt = hasRows()
                ? 50 + (12 + 4 * looks()) * x.categories().size()
                : (panels.size() == 1 ? 160 : 28 + 88 * panels.size()) + x.labelHeightPt();
        return plotPt + footnotes().heightPt() + 10 * ((legendChars + 49) / 50);
    }

    @Override
    public JFreeChart chart() {
        ValueAxis domain = x.create();
        if (isAcross()) {
            domain.setLowerMargin(0.08);
            domain.setUpperMargin(0.08);
        } else if (panels.stream().anyMatch(Panel::hasRings)) {
            domain.setLowerMargin(0.05);
            domain.setUpperMargin(0.05);
        } else if (series().noneMatch(each -> each.drawn() == Series.Drawn.MARKED_LINE)
                && x.categories().isEmpty()) {
            domain.setLowerMargin(0);
            domain.setUpperMargin(0);
        }
        if (domain instanceof DecadeAxis decades && !isAcross()) {
            decades.preferTicksAt(
                    values().mapToDouble(Series.Point::x).distinct().sorted().toArray());
        }
        CombinedDomainXYPlot plot =
                x.scale() == Axis.Scale.PLAN ? new PlanPlot(domain) : new CombinedDomainXYPlot(domain);
        plot.setGap(7);
        List<XYPlot> plots = panels.stream()
                .map(panel -> hasRows() ? panel.headed("") : panel)
                .map(panel -> (x.categories().isEmpty() ? panel.thinned(x) : panel.dodged(looks())).plot())
                .toList();
        plots.forEach(plot::add);
        plots.forEach(each -> each.setDomainGridlinesVisible(x.categories().isEmpty()));
        if (hasRows()) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            domain.setVerticalTickLabels(false);
            domain.setInverted(true);
        }
        if (isAcross()) {
            spanIntervals(domain);
        }
        if (isOneQuantity()) {
            Range shared = plots.stream()
                    .map(each -> each.getRangeAxis().getRange())
                    .reduce(Range::combine)
                    .orElseThrow();
            plots.forEach(each -> each.getRangeAxis().setRange(shared));
        }
        JFreeChart chart = Style.chart(plot);
        if (hasRows()) {
            Style.head(chart, panels.get(0).heading());
        }
        footnotes().addTo(chart);
        chart.addLegend(legendBox());
        return chart;
    }

    private LegendTitle legendBox() {
        var items = new LegendItemCollection();
        if (!legendTitle.isEmpty() && !legend().isEmpty()) {
            items.add(new LegendItem(legendTitle + ":", null, null, null, new Line2D.Float(), Color.WHITE));
        }
        legend().forEach(each -> items.add(item(each)));
        panels.stream()
                .flatMap(panel -> panel.shaded().stream())
                .map(Panel.Span::label)
                .distinct()
                .forEach(label -> items.add(new LegendItem(label, Style.SHADE)));
        var legend = new LegendTitle(() -> items);
        legend.setItemFont(Style.font(7));
        legend.setItemLabelPadding(new RectangleInsets(0, 0, 0, 5));
        legend.setLegendItemGraphicPadding(new RectangleInsets(0, 2, 0, 2));
        legend.setPosition(RectangleEdge.BOTTOM);
        return legend;
    }

    @Override
    public void writeData(Writer out) {
        var columns = new ArrayList<>(EstimateColumns.after(
                "panel",
                "series",
                x.column(),
                isOneQuantity() ? panels.get(0).y().column() : "value"));
        if (isAcross()) {
            columns.addAll(List.of("point", "x_ci95_low", "x_ci95_high", "x_n"));
        }
        var table = new CsvWriter(out, columns);
        boolean isAcross = isAcross();
        for (Panel panel : panels) {
            String title = isOneQuantity() ? panel.title() : panel.y().column();
            panel.series()
                    .forEach(each -> each.points()
                            .forEach(point -> write(table.text(title).text(each.label()), point, isAcross)));
            for (Panel.Span span : panel.shaded()) {
                write(table.text(title).text(span.label()), new Series.Point(span.from(), 1), isAcross);
                write(table.text(title).text(span.label()), new Series.Point(span.to(), 0), isAcross);
            }
        }
    }

    private void write(CsvWriter row, Series.Point point, boolean isAcross) {
        EstimateColumns.write(x.write(point.x(), row).number(point.y(), 12), point.estimate());
        Series.Across across = point.across();
        if (across != null) {
            row.text(across.label())
                    .number(across.x().low(), 12)
                    .number(across.x().high(), 12)
                    .count(across.x().count());
        } else if (isAcross) {
            row.text("").text("").text("").text("");
        }
        row.endRow();
    }

    /** Whether x is a metric too. */
    private boolean isAcross() {
        return series().anyMatch(
                        each -> !each.points().isEmpty() && each.points().get(0).across() != null);
    }

    private void spanIntervals(ValueAxis domain) {
        Range range = domain.getRange();
        for (Series.Point point : values().toList()) {
            Series.Across across = point.across();
            for (double end : across == null
                    ? List.<Double>of()
                    : List.of(across.x().low(), across.x().high())) {
                range = x.canShow(end) ? Range.expandToInclude(range, end) : range;
            }
        }
        domain.setRange(range);
    }

    private boolean hasRows() {
        return panels.size() == 1 && x.prefersRows();
    }

    private int looks() {
        return 1 + series().mapToInt(Series::look).max().orElse(0);
    }

    private Footnotes footnotes() {
        var sentences = new ArrayList<>(notes);
        if (series().anyMatch(Series::isPartial)) {
            sentences.add(Footnotes.PARTIAL);
        }
        if (labelled().size() > MOST_IN_LEGEND) {
            sentences.add("The legend names " + MOST_IN_LEGEND + " of "
                    + labelled().size() + " curves, and looks repeat; choose fewer with 'where'.");
        }
        long hidden = panels.stream()
                .flatMap(panel -> panel.series().stream()
                        .flatMap(each -> each.points().stream())
                        .filter(point ->
                                Double.isFinite(point.y()) && !panel.y().canShow(point.y())))
                .count();
        if (hidden > 0) {
            sentences.add("The logarithmic axis cannot show " + hidden + " value(s) of 0 or less.");
        }
        return new Footnotes(sentences);
    }

    private boolean isOneQuantity() {
        return panels.stream().map(panel -> panel.y().column()).distinct().count() == 1;
    }

    private Stream<Series> series() {
        return panels.stream().flatMap(panel -> panel.series().stream());
    }

    private List<Series> legend() {
        return labelled().stream().limit(MOST_IN_LEGEND).toList();
    }

    /** Each label once. */
    private List<Series> labelled() {
        var byLabel = new LinkedHashMap<String, Series>();
        series().forEach(each -> byLabel.putIfAbsent(each.label(), each));
        return byLabel.values().stream()
                .filter(each -> !each.label().isEmpty() && each.drawn() != Series.Drawn.RINGS)
                .toList();
    }

    private static LegendItem item(Series series) {
        Color colour = Style.colour(series);
        Series.Drawn drawn = series.drawn();
        var item = new LegendItem(
                series.label() + (series.isPartial() && !series.hasMarkers() ? Footnotes.PARTIAL_MARK : ""),
                null,
                null,
                null,
                new Line2D.Float(-7, 0, 7, 0),
                Style.stroke(series),
                colour);
        if (series.hasMarkers()) {
            boolean hasLine = drawn == Series.Drawn.MARKED_LINE;
            return new LegendItem(
                    series.label(),
                    null,
                    null,
                    null,
                    true,
                    Style.marker(series),
                    Style.isFilled(series),
                    colour,
                    true,
                    colour,
                    Style.OUTLINE,
                    hasLine,
                    item.getLine(),
                    item.getLineStroke(),
                    colour);
        }
        return item;
    }
}
