package roadwave.report.internal.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Writes figures into a folder. */
public record FigureFiles(Path folder) {
    private static final double PIXELS_PER_PT = 300.0 / 72;

    /** False on a machine without fonts, or with a Java that lacks its font library. */
    public static boolean canDraw() {
        try {
            return Style.font(7)
                            .getStringBounds("0", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    /** Draws a figure in each format, and keeps none. */
    public static void warmUp() {
        var axis = new Axis("x", "x", Axis.Scale.FITTED);
        var dot = new Series("x", 0, Series.Drawn.MARKED_LINE, List.of(new Series.Point(0, 0)));
        JFreeChart chart = new LineFigure("", "", axis, axis, List.of(dot)).chart();
        var area = new Rectangle2D.Float(0, 0, Style.WIDTH_PT, Style.WIDTH_PT);
        try {
            chart.draw(new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics(), area);
            writePdf(chart, area, OutputStream.nullOutputStream());
            svg(chart, area);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path file(Figure figure, String ending) {
        return folder.resolve(figure.name() + "." + ending);
    }

    public void writeData(Figure figure) throws IOException {
        try (Writer out = Files.newBufferedWriter(file(figure, "csv"))) {
            figure.writeData(out);
        }
    }

    public void draw(Figure figure) throws IOException {
        JFreeChart chart = figure.chart();
        // Whole-pixel text widths and snapped lines would be wrong at a scale of one unit to the point.
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        chart.setTextAntiAlias(true);
        var area = new Rectangle2D.Float(0, 0, Style.WIDTH_PT, figure.heightPt());
        writePng(chart, area, file(figure, "png"));
        Files.writeString(file(figure, "svg"), svg(chart, area));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file(figure, "pdf")))) {
            writePdf(chart, area, out);
        }
    }

    private static void writePng(JFreeChart chart, Rectangle2D.Float area, Path file) throws IOException {
        var image = new BufferedImage(
                (int) Math.round(area.width * PIXELS_PER_PT),
                (int) (area.height * PIXELS_PER_PT),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_PT, PIXELS_PER_PT);
        chart.draw(graphics, area);
        graphics.dispose();
        PngFile.write(image, file);
    }

    private static String svg(JFreeChart chart, Rectangle2D.Float area) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(2);
        var graphics = new SVGGraphics2D(context, false);
        chart.draw(graphics, area);
        Element root = graphics.getRoot();
        root.setAttribute("width", Style.WIDTH_PT + "pt");
        root.setAttribute("height", (int) area.height + "pt");
        root.setAttribute("viewBox", "0 0 " + Style.WIDTH_PT + " " + (int) area.height);
        var text = new StringWriter();
        graphics.stream(root, text, false, true);
        // The DOCTYPE would send XML tools to the web; users' labels may hold control characters, which XML cannot.
        return text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "").replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
    }

    /** Text becomes outlines, so the file needs no font. */
    private static void writePdf(JFreeChart chart, Rectangle2D.Float area, OutputStream out) throws IOException {
        try (var document = new PDDocument()) {
            document.setDocumentId(0L);
            var page = new PDPage(new PDRectangle(area.width, area.height));
            document.addPage(page);
            var graphics = new PdfBoxGraphics2D(document, area.width, area.height);
            chart.draw(graphics, area);
            graphics.dispose();
            try (var content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.save(out);
        }
    }
}
