package roadwave.scenarios.reference;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A small scenario drawn from a seed, as YAML and as the few facts about it that the reference needs. */
final class RandomScenario {
    static final String ROADSIDE_UNIT = "unit";
    private static final Track.Size CAR = new Track.Size(4, 1.8);
    private static final Track.Size TRUCK = new Track.Size(16.5, 2.55);

    /** A controller, with its steady gap at rest and its rise with speed. */
    private record Controller(String yaml, double gapM, double headwayS) {}

    private static final List<Controller> CONTROLLERS = List.of(
            new Controller("{model: cacc, gap: 5 m, xi: 2, omegaN: 1}", 5, 0),
            new Controller("{model: cacc, gap: 3 m}", 3, 0),
            new Controller("{model: ploeg}", 2, 0.5),
            new Controller("{model: flatbed}", 5, 0),
            new Controller("{model: acc, headway: 1 s}", 2, 1));

    /** From the end of the warm-up to the end of the run. */
    final Span measured;

    final double rangeM;
    final double deadlineS;
    final double sensitivityDbm;
    final double ccaThresholdDbm;
    final double warningRadiusM;
    final Point2D roadsideUnit;
    final int platoonSize;
    final RandomTechnology technology;
    final String yaml;
    private final SplittableRandom random;
    private final Controller controller;
    private final boolean truckLeads;
    private final boolean unitSendsCams;
    private final boolean trafficRunsApplications;
    private final boolean overloaded;
    private final boolean camSizesVary;

    RandomScenario(long seed) {
        random = new SplittableRandom(seed);
        overloaded = chance(0.1);
        double durationS = overloaded ? 1.5 : random.nextInt(8, 15);
        measured = new Span(chance(0.6) ? random.nextInt((int) (durationS * 400)) / 1000.0 : 0, durationS);
        rangeM = oneOf(40, 90, 150, 1000);
        deadlineS = oneOf(0.05, 0.3, 1.2);
        sensitivityDbm = oneOf(-94, -94, -82);
        ccaThresholdDbm = oneOf(-85, -65, -95);
        warningRadiusM = oneOf(60, 150);
        roadsideUnit = new Point2D.Double(random.nextInt(1000, 1200), -10);
        platoonSize = random.nextInt(3, 5);
        controller = CONTROLLERS.get(random.nextInt(CONTROLLERS.size()));
        truckLeads = chance(0.3);
        unitSendsCams = chance(0.3);
        trafficRunsApplications = chance(0.6);
        var radioRandom = new SplittableRandom(~seed);
        technology = new RandomTechnology(radioRandom, overloaded);
        camSizesVary = radioRandom.nextInt(3) > 0;
        yaml = "seed: " + seed + "\n" + technology.yaml + measuring() + platoon() + others() + radio() + applications()
                + faults();
    }

    Track.Size size(String id) {
        return truckLeads && id.equals("p.0") ? TRUCK : CAR;
    }

    boolean isDriven(String id) {
        return id.startsWith("p.") || id.startsWith("traffic.");
    }

    boolean hasRadio(String id) {
        return !id.equals("crossing");
    }

    boolean sendsCams(String id) {
        return unitSendsCams || !id.equals(ROADSIDE_UNIT);
    }

    boolean runsApplications(String id) {
        return trafficRunsApplications || id.startsWith("p.") || id.equals(ROADSIDE_UNIT);
    }

    double steadyGapM(double speedMps) {
        return controller.gapM + controller.headwayS * speedMps;
    }

    int lastStep() {
        return Track.step(measured.toS());
    }

    boolean isMeasured(int step) {
        return Track.timeS(step) >= measured.fromS();
    }

    IntStream measuredSteps() {
        return IntStream.rangeClosed(0, lastStep()).filter(this::isMeasured);
    }

    private String measuring() {
        return text("""
                duration: %s s
                warmup: %s s
                metrics: {range: %s m, deadline: %s s, binWidth: %s m}
                record: [frames, vehicles, messages]
                recordInterval: 10 ms
                """, measured.toS(), measured.fromS(), rangeM, deadlineS, oneOf(7, 50));
    }

    private String platoon() {
        List<String> manoeuvres = new ArrayList<>();
        maybe(0.4, manoeuvres, "{model: join, at: %.2f s, behind: %s m}", early(), oneOf(6, 20));
        maybe(0.4, manoeuvres, "{model: leave, at: %.2f s, member: %d}", early(), random.nextInt(1, platoonSize));
        maybe(0.3, manoeuvres, "{model: lane-change, at: %.2f s, lane: 1}", early());
        return text(
                """
                road: {lanes: 2, laneChange: 2 s, wander: %s m}
                platoons:
                  - size: %d
                    type: [%s, car, car, car]
                    speed: 25 m/s
                    controller: %s
                    leader: %s
                    fallback: %s
                    manoeuvres: %s
                """,
                oneOf(0.0, 0.0, 0.3),
                platoonSize,
                truckLeads ? "truck" : "car",
                controller.yaml,
                oneOf(
                        "{model: constant}",
                        "{model: sinusoidal, start: 0 s, frequency: 0.3 Hz}",
                        text("{model: braking, start: %.2f s}", anyTime())),
                oneOf("{model: none}", "{model: acc, after: 250 ms}"),
                manoeuvres);
    }

    private String others() {
        List<String> listed = new ArrayList<>();
        maybe(
                0.3,
                listed,
                "{id: cut-in, x: %.1f m, y: -3.5 m, speed: %.1f m/s, sidesteps: [{at: %.2f s, duration: 2 s, left: 3.5 m}]}",
                random.nextDouble(950, 1030),
                random.nextDouble(22, 27),
                early());
        maybe(
                0.3,
                listed,
                "{id: wrong-way, x: %.1f m, y: %s m, heading: 270 deg, speed: 20 m/s}",
                random.nextDouble(1100, 1600),
                oneOf(0.0, 3.5, -4.0));
        maybe(
                0.15,
                listed,
                "{id: crossing, x: 1100 m, y: %.1f m, heading: 0 deg, speed: 10 m/s, radio: false}",
                random.nextDouble(-55, -35));
        return text(
                """
                vehicles: %s
                roadsideUnits: [{id: unit, x: %s m, y: %s m, sendsCams: %s}]
                %s
                """,
                listed,
                roadsideUnit.getX(),
                roadsideUnit.getY(),
                unitSendsCams,
                chance(0.5) ? "traffic: {density: 12 /km, aroundPlatoons: 200 m}" : "");
    }

    private String radio() {
        String cams = overloaded
                ? "{model: periodic, rate: 200 Hz, size: 1500 B}"
                : oneOf(
                        "{model: periodic, rate: 10 Hz}",
                        "{model: periodic, rate: 10 Hz, jitter: 0 s}",
                        "{model: periodic, rate: 0.8 Hz}",
                        camSizesVary
                                ? "{model: etsi, sizes: [{size: 190 B, weight: 3}, {size: 350 B}, {size: 600 B}]}"
                                : "{model: etsi}");
        return text(
                """
                radio: {txPower: %s dBm, sensitivity: %s dBm, ccaThreshold: %s dBm}
                mac: {queueLength: %s, drop: %s, retries: %s}
                cam: %s
                dcc: {model: %s}
                """,
                oneOf(-5, 5, 20),
                sensitivityDbm,
                ccaThresholdDbm,
                oneOf(1, 2, 16),
                oneOf("newest", "oldest"),
                oneOf(0, 7),
                cams,
                oneOf("none", "none", "none", "reactive", "limeric"));
    }

    private String applications() {
        String shared = text("radius: %s m, nodes: %s", warningRadiusM, trafficRunsApplications ? "[]" : "[unit, p.*]");
        List<String> applications = new ArrayList<>();
        maybe(0.7, applications, "{model: brake-light, deceleration: 4 m/s^2, %s}", shared);
        maybe(
                0.7,
                applications,
                "{model: hazard-warning, origin: %s, start: %.3f s, interval: %s, %s}",
                oneOf("unit", "p.1"),
                anyTime(),
                oneOf("500 ms", "500 ms", "40 ms"),
                shared);
        return "applications: " + applications + "\n";
    }

    private String faults() {
        List<String> faults = new ArrayList<>();
        double outageS = oneOf(0.0, anyTime());
        maybe(0.4, faults, "{model: loss, probability: %.2f}", random.nextDouble(0.6));
        maybe(0.3, faults, "{model: burst, probability: 0.3, meanDuration: 700 ms}");
        maybe(
                0.4,
                faults,
                "{model: outage, from: %.3f s, to: %.3f s, senders: %s}",
                outageS,
                outageS + random.nextDouble(0.5, 10),
                oneOf("[]", "[p.0]", "[p.1]"));
        maybe(0.4, faults, "{model: delay, delay: %s ms, jitter: %s ms}", oneOf(20, 400), oneOf(0, 30, 350));
        return "faults: " + faults + "\n";
    }

    private double early() {
        return random.nextDouble(measured.toS() / 2);
    }

    private double anyTime() {
        return random.nextDouble(measured.toS() * 0.9);
    }

    private void maybe(double probability, List<String> items, String format, Object... values) {
        if (chance(probability)) {
            items.add(text(format, values));
        }
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
