package roadwave.scenarios.reference;

import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import roadwave.scenarios.reference.Logs.Cam;
import roadwave.scenarios.reference.Logs.Reception;

/** The ages of all pairs, taken one silence between two receptions at a time. */
final class DataAges {
    private final Logs logs;
    private final Lean lean;
    private final Distribution dataAge = new Distribution();
    private final Distribution conditionalAge = new Distribution();
    private final Distribution informationAge = new Distribution();
    private final Distribution peakAge = new Distribution();
    private final Distribution interReceptionTime = new Distribution();
    private final Distribution outageLength = new Distribution();
    private final Distribution latency = new Distribution(1e-6);
    /** The time since a pair that has had no CAM yet came into range. */
    private final Distribution unheard = new Distribution();

    /** Of the pair that is being added. */
    private List<Span> doubtfulPartings = List.of();

    private double errorIntegralMs;
    private double maxErrorM = Double.NaN;

    static Map<String, Bounds> metrics(Logs logs) {
        var low = new DataAges(logs, Lean.LOW);
        var high = new DataAges(logs, Lean.HIGH);
        Function<Lean, DataAges> ages = lean -> lean == Lean.LOW ? low : high;
        Map<String, Bounds> metrics = new HashMap<>();
        describe(metrics, "data_age_s", low.dataAge, high.dataAge);
        describe(metrics, "conditional_data_age_s", low.conditionalAge, high.conditionalAge);
        describe(metrics, "age_of_information_s", low.informationAge, high.informationAge);
        describe(metrics, "peak_age_of_information_s", low.peakAge, high.peakAge);
        describe(metrics, "inter_reception_time_s", low.interReceptionTime, high.interReceptionTime);
        describe(metrics, "outage_length_s", low.outageLength, high.outageLength);
        describe(metrics, "latency_s", low.latency, high.latency);
        metrics.put(
                "before_first_reception_s",
                Bounds.of(lean -> ages.apply(lean).unheard.weight()));
        metrics.put(
                "before_first_reception_max_s",
                Bounds.of(lean -> ages.apply(lean).unheard.weight() == 0
                        ? 0
                        : ages.apply(lean).unheard.max()));
        metrics.put(
                "before_first_reception_share",
                Bounds.ratio(
                        lean -> ages.apply(lean).unheard.weight(),
                        lean -> ages.apply(lean).pairTimeS()));
        metrics.put(
                "over_deadline_share",
                Bounds.ratio(
                        lean -> ages.apply(lean).overDeadlineS(ages.apply(lean).dataAge),
                        lean -> ages.apply(lean).pairTimeS()));
        metrics.put(
                "information_over_deadline_share",
                Bounds.ratio(
                        lean -> ages.apply(lean).overDeadlineS(ages.apply(lean).informationAge),
                        lean -> ages.apply(lean).pairTimeS()));
        metrics.put(
                "position_error_m.mean",
                Bounds.ratio(
                        lean -> ages.apply(lean).errorIntegralMs,
                        lean -> ages.apply(lean).dataAge.weight()));
        metrics.put("position_error_m.max", new Bounds(low.maxErrorM, high.maxErrorM));
        return metrics;
    }

    private static void describe(Map<String, Bounds> metrics, String name, Distribution low, Distribution high) {
        var between = new Distribution.Between(low, high);
        metrics.put(name + ".mean", between.mean());
        metrics.put(name + ".p50", between.quantile(0.5));
        metrics.put(name + ".p90", between.quantile(0.9));
        metrics.put(name + ".p99", between.quantile(0.99));
        metrics.put(name + ".max", between.max());
    }

    private DataAges(Logs logs, Lean lean) {
        this.logs = logs;
        this.lean = lean;
        for (Pair pair : Pair.all(logs)) {
            doubtfulPartings = pair.doubtfulPartings(logs.scenario.rangeM, logs.scenario.measured.toS());
            for (Span stay : pair.stays(logs.scenario.rangeM, logs.scenario.measured.toS(), lean)) {
                addStay(pair, stay);
            }
        }
    }

    private void addStay(Pair pair, Span stay) {
        Span counted = stay.within(logs.scenario.measured);
        List<Reception> receptions = logs.receptions(pair.sender().id, pair.receiver().id);
        unheard.addAge(stay.fromS(), counted.within(new Span(0, timeS(receptions, 0))));
        Cam newest = null;
        for (int index = 0; index < receptions.size(); index++) {
            Cam cam = receptions.get(index).cam();
            if (counted.contains(timeS(receptions, index))) {
                latency.addSample(timeS(receptions, index) - cam.generatedS);
                if (newest != null && cam.sequence > newest.sequence) {
                    peakAge.addSample(timeS(receptions, index) - newest.generatedS);
                }
            }
            newest = newest == null || cam.sequence > newest.sequence ? cam : newest;
            addSilence(pair, new Span(timeS(receptions, index), timeS(receptions, index + 1)), newest, counted);
        }
    }

    private void addSilence(Pair pair, Span silence, Cam held, Span counted) {
        if (counted.contains(silence.toS())) {
            interReceptionTime.addSample(silence.lengthS());
        }
        Span part = silence.within(counted);
        if (part.isEmpty()) {
            return;
        }
        dataAge.addAge(silence.fromS(), part);
        informationAge.addAge(held.generatedS, part);
        addPositionError(pair.sender(), held, part);
        Span causedByLoss = part.within(Span.from(lostCamDueS(pair, held, silence.fromS())));
        if (!causedByLoss.isEmpty()) {
            conditionalAge.addAge(silence.fromS(), causedByLoss);
            addOutage(silence, causedByLoss);
        }
    }

    /** An outage that is open when the pair parts counts up to then, so a parting in doubt is a sample in doubt. */
    private void addOutage(Span silence, Span causedByLoss) {
        if (lean == Lean.HIGH) {
            doubtfulPartings.stream()
                    .map(causedByLoss::within)
                    .filter(open -> !open.isEmpty())
                    .forEach(open -> outageLength.addSample(open.toS() - silence.fromS()));
        }
        if (lean == Lean.HIGH
                || doubtfulPartings.stream().noneMatch(parting -> parting.fromS() == causedByLoss.toS())) {
            outageLength.addSample(causedByLoss.toS() - silence.fromS());
        }
    }

    /** When the CAM after the one held was due; never, unless it was lost. */
    private double lostCamDueS(Pair pair, Cam held, double lastReceptionS) {
        return logs.cams(pair.sender().id).stream()
                .skip(held.sequence + 1L)
                .findFirst()
                .filter(next -> !next.receivers.contains(pair.receiver().id))
                .map(next -> Math.max(lastReceptionS + next.generatedS - held.generatedS, next.doneS))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** By trapezoids no longer than a step of the log. */
    private void addPositionError(Track sender, Cam held, Span part) {
        Point2D reported = sender.front(held.generatedS);
        int slices = (int) Math.ceil(part.lengthS() / Track.STEP_S);
        double sliceS = part.lengthS() / slices;
        for (int edge = 0; edge <= slices; edge++) {
            double timeS = part.fromS() + edge * sliceS;
            double doubtM = sender.logDoubtM(held.generatedS) + sender.lookUpDoubtM(timeS);
            double errorM = lean.of(sender.front(timeS).distance(reported), doubtM);
            errorIntegralMs += errorM * (edge == 0 || edge == slices ? sliceS / 2 : sliceS);
            maxErrorM = maxErrorM > errorM ? maxErrorM : errorM;
        }
    }

    private double pairTimeS() {
        return dataAge.weight() + unheard.weight();
    }

    private double overDeadlineS(Distribution ages) {
        return ages.weightAbove(logs.scenario.deadlineS) + unheard.weightAbove(logs.scenario.deadlineS);
    }

    private static double timeS(List<Reception> receptions, int index) {
        return index < receptions.size() ? receptions.get(index).timeS() : Double.POSITIVE_INFINITY;
    }
}
