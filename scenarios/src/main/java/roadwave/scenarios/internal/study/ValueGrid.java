package roadwave.scenarios.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import roadwave.input.SettingException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;
import roadwave.input.internal.text.Typed;

/** The values that a search may try, rising: from one end in equal steps, and the other end. */
public record ValueGrid(BigDecimal least, BigDecimal most, BigDecimal step, String unitName, Unit unit) {
    private static final int MOST_STEPS = 1_000_000;
    private static final MathContext DIGITS = new MathContext(12);

    static ValueGrid of(String from, String to, String resolution) {
        Unit unit = unitOf(from);
        String name = Quantities.split(from).unit();
        if (unit == Unit.DBM && !name.startsWith("dB")) {
            throw new SettingException("from", "expected a power in dBm, with a resolution in dB");
        }
        BigDecimal one = inUnit("from", from, unit, name);
        BigDecimal other = inUnit("to", to, unit, name);
        BigDecimal step =
                inUnit("resolution", resolution, unit == Unit.DBM && !resolution.endsWith("m") ? Unit.DB : unit, name);
        BigDecimal span = one.subtract(other).abs();
        if (span.signum() == 0) {
            throw new SettingException("to", "expected another value than from");
        }
        if (step.signum() <= 0 || span.compareTo(step.multiply(BigDecimal.valueOf(MOST_STEPS))) > 0) {
            throw new SettingException(
                    "resolution", "expected more than 0, and at most " + MOST_STEPS + " steps in the range");
        }
        return new ValueGrid(one.min(other), one.max(other), step, name, unit);
    }

    public int size() {
        return most.subtract(least).divide(step, 0, RoundingMode.CEILING).intValue() + 1;
    }

    /** As a scenario has it. */
    public String text(int index) {
        return (least.add(step.multiply(BigDecimal.valueOf(index)))
                                .min(most)
                                .stripTrailingZeros()
                                .toPlainString() + " " + unitName)
                .strip();
    }

    /** In SI units, or in dB or dBm. */
    public double value(int index) {
        return Quantities.parse(text(index), unit) / (unit == Unit.PER_KILOMETRE ? 1000 : 1);
    }

    private static Unit unitOf(String text) {
        for (Unit unit : Unit.values()) {
            if (Quantities.accepts(text, unit)) {
                return unit;
            }
        }
        throw new SettingException(
                "from", "expected a number, with the key's unit if it has one; found " + Typed.quote(text));
    }

    private static BigDecimal inUnit(String key, String text, Unit unit, String name) {
        try {
            boolean isLevel = unit == Unit.DB || unit == Unit.DBM;
            return new BigDecimal(
                    Quantities.parse(text, unit) / (isLevel ? 1 : Quantities.parse("1 " + name, unit)), DIGITS);
        } catch (NumberFormatException e) {
            throw new SettingException(key, String.valueOf(e.getMessage()));
        }
    }
}
