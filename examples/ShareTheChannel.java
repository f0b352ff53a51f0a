import roadwave.facilities.CamPolicy;
import roadwave.input.Range;
import roadwave.input.Setting;
import roadwave.input.Unit;

/** Shares a budget of CAMs per second equally among all whom a station has heard within the last second. */
public record ShareTheChannel(
        @Setting(unit = Unit.HERTZ, orElse = "10 Hz", range = Range.POSITIVE, doc = "The highest rate.")
        double rateHz,

        @Setting(unit = Unit.HERTZ, orElse = "900 Hz", range = Range.POSITIVE, doc = "For a whole neighbourhood.")
        double budgetHz)
        implements CamPolicy {

    @Override
    public double periodS() {
        return 1 / rateHz;
    }

    @Override
    public Decision decide(Sender own) {
        double nowS = own.state().timeS();
        long heard = own.neighbours().values().stream()
                .filter(neighbour -> nowS - neighbour.receivedS() < 1)
                .count();
        return Decision.send(Math.max(periodS(), (heard + 1) / budgetHz));
    }
}
