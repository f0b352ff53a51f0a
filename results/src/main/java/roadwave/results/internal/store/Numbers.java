package roadwave.results.internal.store;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people to read. */
public final class Numbers {
    private Numbers() {}

    /** Three significant digits, but all of a large number's whole ones; a dash for no data. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        if (Math.abs(value) >= 100 || value == Math.rint(value)) {
            return String.valueOf(Math.round(value));
        }
        return BigDecimal.valueOf(value).round(new MathContext(3)).toString();
    }
}
