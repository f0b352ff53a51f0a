package roadwave.report.internal.figure;

import java.awt.Color;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.study.Estimate;

/** A value over two axes of categories. It is shaded from {@code least} to {@code most}, which maps can share. The heading may be empty. */
public record HeatMap(
        String name,
        String caption,
        String heading,
        Axis x,
        Axis y,
        Axis z,
        List<Cell> cells,
        double least,
        double most,
        List<String> notes)
        implements Figure {
    private static final int SHADES = 48;
    private static final int MOST_LABELLED_COLUMNS = 7;
    /** Darker all the way, so that it reads the same in grey. */
    private static final int[] RAMP = {0xFFF6C8, 0x8FCFB0, 0x2B86B5, 0x10224F};

    /** The value at two indices into the axes' categories. */
    public record Cell(int x, int y, Estimate estimate) {
        double value() {
            return estimate.value();
        }
    }

    @Override
    public int heightPt() {
        return (heading.isEmpty() ? 170 : 180) + x.labelHeightPt() + footnotes().heightPt();
    }

    @Override
    public JFreeChart chart() {
        double span = Math.max(most - least, 1e-6);
        var scale = new LookupPaintScale(least, least + span * 1.000001, Color.WHITE);
        IntStream.range(0, SHADES)
                .forEach(shade -> scale.add(least + span * shade / SHADES, Style.shade(RAMP, (shade + 0.5) / SHADES)));
        List<Cell> known =
                cells.stream().filter(cell -> Double.isFinite(cell.value())).toList();
        var data = new DefaultXYZDataset();
        data.addSeries(
                name,
                Stream.<ToDoubleFunction<Cell>>of(Cell::x, Cell::y, Cell::value)
                        .map(part -> known.stream().mapToDouble(part).toArray())
                        .toArray(double[][]::new));
        var renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);

        ValueAxis rows = y.create();
        rows.setVerticalTickLabels(false);
        var plot = new XYPlot(data, x.create(), rows, renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        boolean hasRoom =
                x.categories().size() <= MOST_LABELLED_COLUMNS && y.categories().size() <= 2 * MOST_LABELLED_COLUMNS;
        for (Cell cell : cells) {
            String text = (hasRoom || Double.isNaN(cell.value()) ? Numbers.brief(cell.value()) : "")
                    + (cell.estimate().isPartial() ? Footnotes.PARTIAL_MARK : "");
            if (!text.isEmpty()) {
                var label = new XYTextAnnotation(text, cell.x(), cell.y());
                label.setFont(Style.font(6));
                label.setPaint(cell.value() > least + span * 0.55 ? Color.WHITE : Color.BLACK);
                plot.addAnnotation(label);
            }
        }

        JFreeChart chart = Style.chart(plot);
        Style.head(chart, heading);
        footnotes().addTo(chart);
        var legend = new PaintScaleLegend(scale, z.create());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setSubdivisionCount(SHADES);
        legend.setStripWidth(6);
        legend.setMargin(5, 0, 24, 2);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        chart.addSubtitle(legend);
        return chart;
    }

    @Override
    public void writeData(Writer out) {
        var table = new CsvWriter(out, EstimateColumns.after(x.column(), y.column(), z.column()));
        cells.forEach(cell -> EstimateColumns.write(
                        y.write(cell.y(), x.write(cell.x(), table)).number(cell.value()), cell.estimate())
                .endRow());
    }

    private Footnotes footnotes() {
        var sentences = new ArrayList<>(notes);
        if (cells.stream().anyMatch(cell -> cell.estimate().isPartial())) {
            sentences.add(Footnotes.PARTIAL);
        }
        return new Footnotes(sentences);
    }
}
