package roadwave.scenarios.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A sender of CAMs and another radio. */
record Pair(Track sender, Track receiver) {
    static List<Pair> all(Logs logs) {
        return logs.radios().stream()
                .filter(sender -> logs.scenario.sendsCams(sender.id))
                .flatMap(sender -> logs.radios().stream()
                        .filter(receiver -> receiver != sender)
                        .map(receiver -> new Pair(sender, receiver)))
                .toList();
    }

    Span life() {
        return sender.life().within(receiver.life());
    }

    /** Whether both are there, with their antennas surely (leaning low) or possibly (high) this close. */
    boolean isWithin(double rangeM, double timeS, Lean lean) {
        return life().contains(timeS)
                && distanceM(timeS) <= lean.of(rangeM, sender.logDoubtM(timeS) + receiver.logDoubtM(timeS));
    }

    /** The times in which the look-ups surely (leaning low) or possibly (high) have the pair in range. */
    List<Span> stays(double rangeM, double endS, Lean lean) {
        Span life = life().within(new Span(0, endS));
        List<Span> stays = new ArrayList<>();
        for (int step = Track.step(life.fromS()); step < Track.step(life.toS()); step++) {
            Span inside = partInRange(new Span(Track.timeS(step), Track.timeS(step + 1)), rangeM, lean);
            if (inside.isEmpty()) {
                continue;
            }
            boolean goesOn = !stays.isEmpty() && stays.get(stays.size() - 1).toS() == inside.fromS();
            stays.add(goesOn ? new Span(stays.remove(stays.size() - 1).fromS(), inside.toS()) : inside);
        }
        if (lean == Lean.LOW) {
            stays.removeIf(stay -> stay.lengthS() < Track.timeS(Track.LOOK_UP_STEPS));
        }
        return stays;
    }

    /** The times between two sure stays at which the pair may as well have stayed in range. */
    List<Span> doubtfulPartings(double rangeM, double endS) {
        List<Span> sure = stays(rangeM, endS, Lean.LOW);
        List<Span> possible = stays(rangeM, endS, Lean.HIGH);
        return IntStream.range(1, sure.size())
                .mapToObj(next ->
                        new Span(sure.get(next - 1).toS(), sure.get(next).fromS()))
                .filter(parting ->
                        possible.stream().anyMatch(stay -> stay.within(parting).equals(parting)))
                .toList();
    }

    private Span partInRange(Span step, double rangeM, Lean lean) {
        double beforeM = beyondM(rangeM, step.fromS(), lean);
        double afterM = beyondM(rangeM, step.toS(), lean);
        double crossingS = step.fromS() + step.lengthS() * beforeM / (beforeM - afterM);
        if (beforeM > 0 && afterM > 0) {
            return new Span(step.fromS(), step.fromS());
        }
        return new Span(beforeM > 0 ? crossingS : step.fromS(), afterM > 0 ? crossingS : step.toS());
    }

    private double beyondM(double rangeM, double timeS, Lean lean) {
        return distanceM(timeS) - lean.of(rangeM, sender.lookUpDoubtM(timeS) + receiver.lookUpDoubtM(timeS));
    }

    private double distanceM(double timeS) {
        return sender.antenna(timeS).distance(receiver.antenna(timeS));
    }
}
