package roadwave.report.internal.figure;

import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;

/** Caveats under a figure. They are part of the drawing, which goes into papers without its caption. */
record Footnotes(List<String> sentences) {
    static final String PARTIAL_MARK = "*";
    static final String PARTIAL = PARTIAL_MARK + " Rests on fewer runs than planned: the others are blank or missing.";

    private static final int CHARACTERS_PER_LINE = 70;
    private static final int LONGEST = 4 * CHARACTERS_PER_LINE;

    int heightPt() {
        return sentences.stream()
                .mapToInt(sentence -> 2 + 7 * (1 + shortened(sentence).length() / CHARACTERS_PER_LINE))
                .sum();
    }

    /** Call before adding the legend, since titles stack from the edge inwards. */
    void addTo(JFreeChart chart) {
        for (int index = sentences.size() - 1; index >= 0; index--) {
            var text = new TextTitle(shortened(sentences.get(index)), Style.font(6));
            text.setPosition(RectangleEdge.BOTTOM);
            text.setHorizontalAlignment(HorizontalAlignment.LEFT);
            text.setTextAlignment(HorizontalAlignment.LEFT);
            text.setPadding(1, 4, 1, 4);
            chart.addSubtitle(text);
        }
    }

    private static String shortened(String sentence) {
        return sentence.length() > LONGEST ? sentence.substring(0, LONGEST) + "…" : sentence;
    }
}
