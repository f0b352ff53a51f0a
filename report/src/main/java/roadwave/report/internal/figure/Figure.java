package roadwave.report.internal.figure;

import java.io.Writer;
import org.jfree.chart.JFreeChart;

/** What a figure shows, apart from any file format. */
public sealed interface Figure permits LineFigure, HeatMap {
    /** A file name without an ending. */
    String name();

    String caption();

    int heightPt();

    /** Needs fonts, unlike the rest. */
    JFreeChart chart();

    void writeData(Writer out);
}
