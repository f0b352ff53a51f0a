package roadwave.wideband.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A CSV file of numbers and plain words. What is not finite is blank. */
final class NumberTable implements Closeable {
    private static final MathContext DIGITS = new MathContext(9);

    private final Writer out;
    private final List<String> row = new ArrayList<>();

    NumberTable(Path file, String header) throws IOException {
        out = Files.newBufferedWriter(file);
        out.write(header + "\n");
    }

    NumberTable word(String word) {
        row.add(word);
        return this;
    }

    NumberTable numbers(double... values) {
        for (double value : values) {
            row.add(
                    Double.isFinite(value)
                            ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                            : "");
        }
        return this;
    }

    void endRow() throws IOException {
        out.write(String.join(",", row) + "\n");
        row.clear();
    }

    /** Of the values that are finite; NaN without any. */
    static double quantile(DoubleStream values, double probability) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values.filter(Double::isFinite).toArray(), 100 * probability);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
