package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

/** Settings that cannot act draw a note, the note is true, and settings that do act draw none. */
class SettingNotesTest {
    /** Each is lossy and lively, so that a setting which acts at all changes some metric. */
    private static final Map<String, String> BASES = Map.of(
            "pair",
            "vehicles: [{id: a, speed: 20 m/s}, {id: b, x: 400 m, speed: 25 m/s}]\nradio: {txPower: 7 dBm}",
            "parked",
            Ran.parked(4, 150) + "radio: {txPower: 7 dBm}",
            "platoon",
            "platoons: [{size: 3, leader: {model: sinusoidal, start: 0 s}}]\nradio: {txPower: -18 dBm}",
            "traffic",
            "road: {length: 1 km}\ntraffic: {density: 12 /km}\nradio: {txPower: 7 dBm}");

    /** The last column is a further change under which the setting does act, if there is a plain one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pair    |                                | road.wander=0.5 m                       | platoons=[{size: 2}]
            platoon |                                | road.length=3 km                        | traffic.density=5 /km
            platoon |                                | road.lanes=2                            | traffic.density=5 /km
            platoon |                                | road.directions=1                       | traffic.density=5 /km
            platoon |                                | road.laneChange=2 s                     | traffic.density=5 /km
            platoon | traffic.density=2 /km          | road.length=20 km                       |
            traffic |                                | traffic.truckSpeed=60 km/h              | traffic.truckShare=0.5
            traffic |                                | traffic.truckShare=0.01                 | traffic.density=120 /km
            traffic |                                | traffic.truckType=3gpp-type-3           | traffic.truckShare=0.5
            traffic | traffic.truckShare=1           | traffic.carSpeed=60 km/h                | traffic.truckShare=0.5
            traffic |                                | traffic.aroundPlatoons=100 m            | platoons=[{size: 2}]
            traffic | road.lanes=1                   | traffic.mobil={bias: 0 m/s^2}           | road.lanes=2
            traffic |                                | vehicleTypes.truck={txPower: 0 dBm}     | traffic.truckShare=0.5
            traffic |                                | vehicleTypes.bus={length: 12 m}         | traffic.carType=bus
            traffic |                                | vehicleTypes.car.engineLag=2 s          | platoons=[{size: 2}]
            traffic |                                | vehicleTypes.car.height=3 m             | channel.obstruction=knife-edge
            pair    |                                | vehicleTypes.car.maxDeceleration=2 m/s^2 | platoons=[{size: 2}]
            pair    |                                | vehicleTypes.car.maxDeceleration={min: 2 m/s^2, max: 3 m/s^2} | platoons=[{size: 2}]
            traffic |                                | vehicleTypes.car.engineLag={mean: 2 s, sd: 1 s} | platoons=[{size: 2}]
            pair    | channel=abbas                  | vehicleTypes.car.antennaHeight=1 m      | channel=two-ray
            pair    | channel=abbas                  | radio.frequency=2 GHz                   | channel.fading=rician
            pair    | vehicleTypes.car.txPower=7 dBm;radio.txPower=20 dBm | radio.txPower=0 dBm | vehicles.1.type=truck
            pair    | roadsideUnits=[{id: u, x: 0 m, y: 9 m}] | roadsideUnits.0.txPower=0 dBm  | roadsideUnits.0.sendsCams=true
            platoon | platoons.0.controller=acc      | platoons.0.fallback=acc                 | platoons.0.controller=ploeg
            platoon | platoons.0.controller=acc      | platoons.0.prediction=true              | platoons.0.controller=cacc
            platoon | platoons.0.controller=ploeg    | platoons.0.prediction=true              | platoons.0.radar.range=5 m
            platoon | platoons.0.controller=consensus | platoons.0.prediction=true             | platoons.0.controller=flatbed
            platoon | platoons.0.controller=consensus | platoons.0.radar={gapNoise: 1 m}       | platoons.0.fallback=acc
            platoon | cam=etsi                       | platoons.0.slotted=true                 | cam=periodic
            platoon |                                | platoons.0.cruise.margin=0 m/s          | platoons.0.controller=acc
            platoon |                                | platoons.0.acc={headway: 3 s}           | traffic.density=5 /km
            platoon |                                | platoons.0.radar.delay=4 ms             | platoons.0.radar.delay=6 ms
            platoon | platoons.0.size=2              | platoons.0.controller.c1=0.25           | platoons.0.size=3
            platoon | platoons.0.size=1              | platoons.0.controller=ploeg             | platoons.0.size=2
            pair    |                                | radio.captureSinr=5 dB                  | roadsideUnits=[{id: u, x: 0 m, y: 9 m, sendsCams: true}]
            pair    | radio.sensitivity=-90 dBm      | radio.detectionSinr=6 dB                | radio.sensitivity=-93 dBm
            parked  |                                | radio.distantRefresh=2 s                |
            pair    |                                | channel.olosExponent=4                  | traffic.density=5 /km
            pair    |                                | channel.obstruction=knife-edge          | traffic.density=5 /km
            traffic | channel.obstruction=none       | channel.olosShadowing.sigma=9 dB        | channel.obstruction=fresnel
            traffic | channel.obstruction=none       | channel.smoothing=20 m                  | channel.obstruction=fresnel
            traffic | channel.obstruction=knife-edge | channel.olosAtLeastLos=true             | channel.obstruction=fresnel
            traffic | channel.obstruction=3gpp-blockage | channel.obstruction.truckShare=0.5   | channel.obstruction.blockers=probability
            pair    | channel.shadowing=none         | channel.losShadowing.sigma=9 dB         | channel.shadowing=independent
            pair    | channel.shadowing=independent  | channel.losShadowing.decorrelationDistance=1 m | channel.shadowing=correlated
            parked  |                                | channel.losShadowing.decorrelationDistance=1 m | vehicles.0.speed=1 m/s
            pair    | cam.sizes=[{size: 100 B}]      | cam.size=900 B                          | cam.sizes=[]
            pair    | cam=etsi                       | cam.speedChange=0 m/s                   | platoons=[{size: 2}]
            parked  | cam=etsi                       | cam.positionChange=1 m                  | vehicles.0.speed=1 m/s
            pair    | cam=none                       | dcc=limeric                             | cam=etsi
            pair    |                                | mac.retries=1                           | platoons=[{manoeuvres: [{model: join, at: 1 s}]}]
            pair    | dcc={model: limeric, minDutyCycle: 0.002, maxDutyCycle: 0.002} | dcc.target=0.1 | dcc.maxDutyCycle=0.03
            pair    |                                | recordInterval=1 s                      | record=[vehicles]
            traffic | access=lte-v2x                 | radio.sensitivity=-80 dBm               | access=ieee80211p
            traffic | access=lte-v2x                 | radio.bitrate=12 Mbit/s                 | access=ieee80211p
            traffic | access=nr-v2x                  | radio.noiseFloor=-90 dBm                | access=ieee80211p
            traffic | access=nr-v2x                  | mac.overhead=200 B                      | access=ieee80211p
            traffic | access=nr-v2x                  | access.sensingFloor=-100 dBm            | access.model=lte-v2x
            traffic | access=nr-v2x                  | access.preemption=true                  |
            traffic | access=lte-v2x                 | access.combining=false                  | access.retransmissions=1
            traffic | access=lte-v2x                 | access.oneShotMax=3                     | access.oneShots=true
            traffic | access=nr-v2x                  | access.urgentWait=5 ms                  | mac.accessCategory=voice
            traffic | access={model: lte-v2x, scheduling: dynamic} | access.keep=0.8           | access.scheduling=semi-persistent
            traffic | access={model: nr-v2x, scheduling: dynamic}  | access.rsrpThreshold=-60 dBm | access.retransmissions=1
            """)
    void anIdleSettingIsNotedAndChangesNothing(String base, String given, String change, String cure) {
        String key = change.substring(0, change.indexOf('='));
        Ran without = Ran.of(scenario(base), changes(given));
        Ran with = Ran.of(scenario(base), changes(given, change));

        assertThat(with.result.notes()).anyMatch(note -> note.startsWith(key + " has no effect: "));
        assertThat(without.result.notes()).noneMatch(note -> note.startsWith(key + " "));
        without.result
                .summary()
                .metrics()
                .forEach((name, value) -> assertThat(with.metric(name)).as(name).isCloseTo(value, within(1e-9)));
        if (cure != null) {
            assertThat(notes(scenario(base), changes(given, change, cure)))
                    .noneMatch(note -> note.startsWith(key + " "));
        }
    }

    /** The last column undoes the cause. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pair    | faults=[{model: outage, from: 2 s}]                  | faults.0 never happens              | duration=3 s
            pair    | warmup=1 s;faults=[{model: outage, to: 1 s}]         | faults.0 ends within the warm-up    | warmup=0.5 s
            pair    | faults=[{model: outage, senders: a, receivers: a}]   | faults.0 has no effect              | faults.0.receivers=b
            pair    | roadsideUnits=[{id: u, x: 0 m, y: 9 m}];faults=[{model: outage, senders: u*}] | faults.0 has no effect: its senders | roadsideUnits.0.sendsCams=true
            traffic | roadsideUnits=[{id: t, x: 0 m, y: 9 m}];faults=[{model: outage, senders: t}] | faults.0 has no effect: its senders | faults.0.senders=t*
            pair    | cam=none;applications=[{model: hazard-warning, origin: a, start: 1 s}];faults=[{model: outage, senders: b}] | faults.0 has no effect: its senders | applications.0.origin=b
            pair    | faults=[{model: delay, delay: 1 s}, {model: outage}] | faults.0 has no effect: other faults | faults.1.senders=a
            pair    | faults=[{model: loss, probability: 0.5, senders: a}, {model: outage, from: 1 s}, {model: outage, to: 1 s}] | faults.0 has no effect: other faults | faults.2.to=0.9 s
            pair    | warmup=1 s;applications=[{model: hazard-warning, origin: a, start: 0.5 s}] | applications.0 starts within the warm-up | warmup=0.5 s
            pair    | faults=[{model: outage, senders: c}]                 | faults names 'c'                    | vehicles.1.id=c
            traffic | faults=[{model: outage, senders: trafic.*}]          | faults names 'trafic.*'             | faults.0.senders=tr*
            pair    | vehicles.0.sidesteps=[{at: 5 s, left: 1 m}]          | vehicles.0.sidesteps.0 never        | duration=6 s
            platoon | platoons.0.leader=braking                            | platoons.0.leader never happens     | duration=6 s
            platoon | platoons.0.leader={model: steps, steps: [{at: 1 s, speed: 9 m/s}, {at: 4 s, speed: 0 m/s}]} | platoons.0.leader.steps.1 never | duration=6 s
            platoon | platoons.0.leader={model: braking, start: 1 s, deceleration: 10 m/s^2} | platoons.0.leader.deceleration is never reached | vehicleTypes.car.maxDeceleration=10 m/s^2
            platoon | platoons.0.leader={model: braking, start: {mean: 1 s, sd: 2 s}} | platoons.0.leader does not brake in some runs | platoons.0.leader.start.max=1.5 s
            platoon | platoons.0.leader={model: braking, start: 1 s};vehicleTypes.car.maxDeceleration={min: 5 m/s^2, max: 7 m/s^2} | platoons.0.leader.deceleration is never reached | vehicleTypes.car.maxDeceleration.max=9 m/s^2
            platoon | platoons.0.manoeuvres=[{model: join, at: 5 s}]       | platoons.0.manoeuvres.0 never       | duration=6 s
            platoon | platoons.0.manoeuvres=[{model: lane-change, at: 1 s, lane: 0}] | platoons.0.manoeuvres.0.lane moves nobody | platoons.0.lane=1
            platoon | platoons.0.type=[car, car, car, truck]               | platoons.0.type lists more          | platoons.0.size=4
            platoon | platoons.0.fallback={model: acc, after: 50 ms}       | platoons.0.fallback.after is no longer | cam.rate=25 Hz
            platoon | cam=etsi;platoons.0.fallback={model: acc, after: 150 ms} | platoons.0.fallback.after is no longer | platoons.0.speed=45 m/s
            platoon | platoons.0.fallback={model: acc, after: 5 s}         | platoons.0.fallback.after is never  | duration=6 s
            platoon | platoons.0.radar.range=4 m                           | platoons.0.radar.range is under     | platoons.0.controller.gap=3 m
            platoon | cam=none;applications=[brake-light]                  | platoons.0.controller never gets    | platoons.0.controller=acc
            pair    | applications=[brake-light]                           | applications.0 never warns          | platoons=[{size: 2}]
            platoon | applications=[{model: brake-light, deceleration: 9 m/s^2}] | applications.0 never warns    | vehicleTypes.car.maxDeceleration=10 m/s^2
            pair    | applications=[{model: hazard-warning, origin: a, start: 5 s}] | applications.0 never happens | duration=6 s
            pair    | applications=[{model: hazard-warning, origin: a, start: 1 s, nodes: b}] | applications.0 never warns | applications.0.nodes=[a, b]
            pair    | applications=[{model: hazard-warning, origin: a, start: 1 s, duration: 60 s}] | applications.0.duration is cut | applications.0.validity=60 s
            pair    | radio.sensitivity=-98 dBm;radio.errors=threshold     | radio.sensitivity does not limit reception: noiseFloor and detectionSinr | radio.noiseFloor=-102 dBm
            pair    | radio.sensitivity=-90 dBm;radio.bitrate=18 Mbit/s    | radio.sensitivity does not limit the range | radio.bitrate=6 Mbit/s
            pair    | radio.bitrate=18 Mbit/s;radio.errors=threshold       | radio.bitrate changes the airtime   | radio.errors=nist
            pair    | radio.errors={model: threshold, sinr: 2 dB}          | radio.errors.sinr does not limit    | radio.errors.sinr=5 dB
            parked  | radio.captureSinr=2 dB                               | radio.captureSinr acts as 4 dB      | radio.detectionSinr=2 dB
            parked  | radio={ccaThreshold: -110 dBm, interferenceFloor: -105 dBm} | radio.ccaThreshold acts as -105 dBm | radio.interferenceFloor=-110 dBm
            parked  | radio.interferenceFloor=-80 dBm                      | radio.interferenceFloor acts as -94 dBm | radio.interferenceFloor=-94 dBm
            parked  | radio={interferenceFloor: -80 dBm, sensitivity: -80 dBm} | radio.interferenceFloor hides load | radio.interferenceFloor=-85 dBm
            traffic | road.length=22 km;metrics.range=2 km                 | metrics.range reaches beyond        | radio.exact=true
            pair    | radio.interferenceRadius=300 m                       | radio.interferenceRadius is inside  | metrics.range=300 m
            parked  | channel.fading=rayleigh                              | channel.fading is one fixed draw    | channel.fading=nakagami
            parked  | channel={model: free-space, obstruction: fresnel}    | channel.obstruction adds no loss    | channel.obstruction=knife-edge
            platoon | channel=3gpp-highway                                 | channel.obstruction 3gpp-blockage adds no loss behind type car | platoons.0.type=3gpp-type-2
            pair    | channel.obstruction={model: 3gpp-blockage, blockers: probability} | channel.obstruction 3gpp-blockage adds no loss behind a drawn car | vehicles.0.type=3gpp-type-1
            pair    | cam.rate=20 Hz;dcc=reactive                          | cam.rate is never reached: dcc lets at most 10 Hz | cam.rate=10 Hz
            pair    | cam.rate=50 Hz;dcc=limeric                           | cam.rate is never reached: dcc lets at most 40 Hz | cam.rate=40 Hz
            pair    | dcc=reactive                                         | dcc never leaves its first state    | traffic.density=20 /km
            pair    | cam.jitter=200 ms                                    | cam.jitter is cut to one period     | cam.rate=5 Hz
            pair    | cam.phase=2 s                                        | cam.phase never happens             | duration=3 s
            pair    | cam.rate=2 kHz                                       | cam.rate is never reached on air    | cam.size=100 B
            pair    | cam.rate=0.1 Hz;metrics.deadline=20 s                | cam.rate gives under one CAM        | duration=30 s
            pair    | dcc={model: reactive, shortFrames: true}             | dcc.shortFrames is meant for        | cam.size=200 B
            pair    | cam.rate=2 Hz                                        | metrics.deadline is shorter         | metrics.deadline=1 s
            pair    | metrics.deadline=5 s                                 | metrics.deadline is never passed    | duration=6 s
            pair    | metrics.binWidth=2 km                                | metrics.binWidth is cut             | metrics.range=4 km
            pair    | sweep={radio.txPower: [100 mW, 20 dBm]}              | sweep repeats itself                | sweep={radio.txPower: [10 mW]}
            pair    | cam={model: poisson, size: 800 B};variants={a: {cam: poisson}} | some points lose cam.size | variants={a: {cam.model: poisson}}
            pair    | cam.size=800 B;variants={slow: {cam: {rate: 5 Hz}}}  | some points lose cam.size           | variants={slow: {cam.rate: 5 Hz}}
            pair    | repetitions=3;sweep={seed: [1, 3]}                   | sweep repeats itself                | repetitions=2
            pair    | repetitions=5;repeatUntil={metric: pdr, halfWidth: 0.1, maxRepetitions: 5} | repeatUntil has no effect | repetitions=4
            """)
    void aSettingThatFallsShortIsNoted(String base, String change, String start, String cure) {
        assertThat(notes(scenario(base), changes(change))).anyMatch(note -> note.startsWith(start));
        assertThat(notes(scenario(base), changes(change, cure))).noneMatch(note -> note.startsWith(start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel.fading=nakagami  | channel.fading counts twice | access.errors=threshold
            cam.rate=25 Hz           | CAMs come every 0.04 s      | access.model=nr-v2x
            access.keep=0.8          | all stations first select   | duration=60 s
            access.noiseFigure=20 dB | cbr is always 1             | access.subchannelSize=5
            access.controlSinr=9 dB  | access.controlSinr limits   | access.mcs=20
            dcc=limeric              | dcc is made for 802.11      | access=ieee80211p
            """)
    void aSidelinkSettingThatFallsShortIsNoted(String change, String start, String cure) {
        assertThat(notes(scenario("parked"), "access=lte-v2x", change)).anyMatch(note -> note.startsWith(start));
        assertThat(notes(scenario("parked"), "access=lte-v2x", change, cure)).noneMatch(note -> note.startsWith(start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cam.size=750 B                                   | cam.size
            cam.sizes=[{size: 100 B}, {size: 750 B}]         | cam.sizes
            applications=[{model: brake-light, size: 750 B}] | applications.0.size
            """)
    void aMessageThatFitsNoAllocationIsRefused(String change, String key) {
        assertThatThrownBy(() -> notes(scenario("pair"), "access=lte-v2x", change))
                .hasMessageContainingAll(key + ": ", "750 B", "749 B");
    }

    @Test
    void ofTwoEqualOutagesOneActs() {
        assertThat(notes(scenario("pair"), "faults=[outage, outage]"))
                .singleElement()
                .asString()
                .startsWith("faults.0 has no effect");
    }

    @Test
    void theNotesOfLaterSweepPointsAppearOnce() {
        assertThat(notes(scenario("pair") + "\nsweep: {radio.sensitivity: [-90 dBm, -94 dBm, -98 dBm, -102 dBm]}"))
                .singleElement()
                .asString()
                .contains("noiseFloor", "detectionSinr", "-94 dBm");
    }

    @Test
    void whatATraceLeavesUnusedIsNoted() {
        ScenarioSource source = ScenarioSource.read(Ran.EXAMPLES.resolve("sumo-trace.yaml"))
                .with("vehicleTypes", "{truck: {txPower: 0 dBm}, lorry: {length: 9 m, txPower: 0 dBm}}", "test")
                .with("duration", "90 s", "test");

        assertThat(new StudyPlan(source).notes())
                .map(note -> note.split(" ", 2)[0])
                .containsExactlyInAnyOrder("duration", "vehicleTypes.truck", "vehicleTypes.lorry.length");
    }

    @Test
    void theVehicleTypesOf3gppBlockWhereDefaultCarsDoNot() {
        String road = "duration: 1 s\nrecord: [frames]\nroad: {length: 500 m, lanes: 1, directions: 1}\n"
                + "traffic: {density: 20 /km}\nchannel: {model: 3gpp-highway}";

        // The means of max(0, X), for X of 5 ± 4 dB and of 9 ± 4.5 dB; 160 draws give them within 0.36 dB each.
        assertThat(meanBlockageDb(Ran.of(road))).isCloseTo(0, within(0.01));
        assertThat(meanBlockageDb(Ran.of(road, "duration=4 s", "traffic.carType=3gpp-type-2")))
                .isCloseTo(5.2, within(4 * 0.36));
        assertThat(meanBlockageDb(Ran.of(road, "duration=4 s", "traffic.carType=3gpp-type-1")))
                .isCloseTo(9.04, within(4 * 0.36));
    }

    @ParameterizedTest
    @MethodSource
    void theBundledExamplesAreQuiet(Path example) throws IOException {
        if (Files.readString(example).contains(".py")) {
            Installed.assume("python3");
        }
        assertThat(new StudyPlan(ScenarioSource.read(example)).notes()).isEmpty();
    }

    static List<Path> theBundledExamplesAreQuiet() throws IOException {
        try (Stream<Path> files = Files.list(Ran.EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml") && !file.endsWith("hall-sounding.yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static double meanBlockageDb(Ran run) {
        return run.rows("frames.csv", "link_state", "olos").stream()
                .mapToDouble(
                        row -> row.number("path_loss_db") - 32.4 - 20 * Math.log10(row.number("distance_m") * 5.89))
                .average()
                .orElseThrow();
    }

    private static String scenario(String base) {
        return "duration: 2 s\n" + BASES.get(base);
    }

    private static String[] changes(String... lists) {
        return Stream.of(lists)
                .filter(list -> list != null)
                .flatMap(list -> Stream.of(list.split(";")))
                .toArray(String[]::new);
    }

    private static List<String> notes(String yaml, String... changes) {
        ScenarioSource source = ScenarioSource.parse(yaml);
        for (String change : changes) {
            source = source.with(change.split("=", 2)[0], change.split("=", 2)[1], "test");
        }
        return new StudyPlan(source).notes();
    }
}
