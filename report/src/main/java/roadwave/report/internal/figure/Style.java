package roadwave.report.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/** The look of every figure, in points. Series differ in dashes and markers as well as colour, for grey-scale print. */
final class Style {
    /** One column of an IEEE paper. */
    static final int WIDTH_PT = 252;

    static final Color SHADE = new Color(0xE2E2E2);
    static final BasicStroke HAIRLINE = new BasicStroke(0.4f);
    static final BasicStroke OUTLINE = new BasicStroke(0.7f);
    private static final Color GRID = new Color(0xE8E8E8);
    /** After Okabe and Ito's palette for colour-blind readers. */
    private static final int[] COLOURS = {0x000000, 0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777
    };

    /** Lighter all the way, so that the order shows in grey too. */
    private static final int[] GRADED = {0x1A0F45, 0x2F5C9E, 0x1F9E89, 0x7CC653, 0xE8C51C};

    private static final float[][] DASHES = {
        {1000, 0}, {4, 1.5f}, {1, 1.2f}, {5, 1.2f, 1, 1.2f}, {2.5f, 2.5f}, {8, 2}, {4, 1, 1, 1, 1, 1}
    };

    private Style() {}

    static Font font(int sizePt) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, sizePt);
    }

    static Color colour(Series series) {
        return series.drawn() == Series.Drawn.GRADED
                ? shade(GRADED, (double) series.look() / Series.GRADES)
                : new Color(COLOURS[series.look() % COLOURS.length]);
    }

    /** The colour at a share of the way along a ramp. */
    static Color shade(int[] ramp, double share) {
        double position = share * (ramp.length - 1);
        int below = Math.min(ramp.length - 2, (int) position);
        float[] from = new Color(ramp[below]).getRGBColorComponents(null);
        float[] to = new Color(ramp[below + 1]).getRGBColorComponents(null);
        float part = (float) (position - below);
        return new Color(
                from[0] + part * (to[0] - from[0]),
                from[1] + part * (to[1] - from[1]),
                from[2] + part * (to[2] - from[2]));
    }

    static BasicStroke stroke(Series series) {
        if (series.drawn() == Series.Drawn.TRACE) {
            return HAIRLINE;
        }
        boolean isSolid = series.look() == 0 || series.drawn() == Series.Drawn.GRADED;
        return new BasicStroke(
                1,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                isSolid ? null : DASHES[series.look() % DASHES.length],
                0);
    }

    static Shape marker(Series series) {
        if (series.drawn() == Series.Drawn.RINGS) {
            // Of several sizes, so that those around one point all show.
            float radiusPt = 3.6f + series.look() % 3;
            return new Ellipse2D.Float(-radiusPt, -radiusPt, 2 * radiusPt, 2 * radiusPt);
        }
        return switch (series.look() % 5) {
            case 0 -> new Ellipse2D.Float(-1.6f, -1.6f, 3.2f, 3.2f);
            case 1 -> new Rectangle2D.Float(-1.9f, -1.9f, 3.8f, 3.8f);
            case 2 -> ShapeUtils.createUpTriangle(1.8f);
            case 3 -> ShapeUtils.createDiamond(2.6f);
            default -> ShapeUtils.createDownTriangle(1.8f);
        };
    }

    /** Every other marker is hollow, so that curves which coincide still show. */
    static boolean isFilled(Series series) {
        return series.look() % 2 == 0 && series.drawn() != Series.Drawn.RINGS;
    }

    static ValueAxis of(ValueAxis axis) {
        axis.setLabelFont(font(7));
        axis.setTickLabelFont(font(7));
        axis.setLabelInsets(new RectangleInsets(2, 2, 2, 2));
        axis.setTickLabelInsets(new RectangleInsets(2, 3, 2, 3));
        axis.setAxisLineVisible(false);
        axis.setTickMarkStroke(HAIRLINE);
        axis.setTickMarkPaint(Color.BLACK);
        return axis;
    }

    static XYPlot of(XYPlot plot) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(HAIRLINE);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlineStroke(HAIRLINE);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(5, 2, 1, 11));
        return plot;
    }

    /** Puts a heading over the plot, unless it is empty. */
    static void head(JFreeChart chart, String heading) {
        if (!heading.isEmpty()) {
            var title = new TextTitle(heading, font(7));
            title.setPadding(3, 0, 0, 0);
            chart.setTitle(title);
        }
    }

    static JFreeChart chart(XYPlot plot) {
        var chart = new JFreeChart(null, font(7), of(plot), false);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }
}
