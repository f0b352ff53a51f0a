package roadwave.report.internal;

import java.util.List;
import roadwave.report.internal.figure.Figure;

/** Figures that stand together on a page. */
record Section(String title, List<Figure> figures) {}
