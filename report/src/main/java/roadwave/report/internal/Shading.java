package roadwave.report.internal;

import java.util.ArrayList;
import java.util.List;
import roadwave.report.internal.figure.Panel;

/** Collects the stretches of time in which something holds. */
final class Shading {
    private final String label;
    private final List<Panel.Span> spans = new ArrayList<>();
    private double lastS = Double.NaN;
    private double beforeS;

    Shading(String label) {
        this.label = label;
    }

    /** Takes rows by rising time. One that holds shades the time since the row before; several may share a time. */
    void add(double timeS, boolean holds) {
        if (timeS != lastS) {
            beforeS = Double.isNaN(lastS) ? timeS : lastS;
            lastS = timeS;
        }
        if (holds) {
            boolean continues = !spans.isEmpty() && spans.get(spans.size() - 1).to() >= beforeS;
            spans.add(new Panel.Span(
                    label, continues ? spans.remove(spans.size() - 1).from() : beforeS, timeS));
        }
    }

    List<Panel.Span> spans() {
        return spans;
    }
}
