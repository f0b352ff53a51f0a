package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Platoons in a real SUMO, against the built-in road where that has the same case. */
@Tag("sumo")
class SumoPlatoonTest {
    private static final Path CASES =
            Path.of("src/test/resources/sumo-platoons").toAbsolutePath();
    private static final String FOUR = "members: [v0, v1, v2, v3]";

    @TempDir
    Path folder;

    @BeforeAll
    static void needsSumo() {
        SumoFolder.assumeSumo();
    }

    private static Ran inSumo(String config, String platoon, String... changes) {
        return Ran.of(
                "duration: 50 s\nchannel: free-space\nrecord: vehicles\nsumo: {config: '" + CASES.resolve(config)
                        + "', platoons: [{" + platoon + "}]}",
                changes);
    }

    private static double[] atEnd(Ran run, String column) {
        List<Ran.Row> rows = run.rows("vehicles.csv");
        return Ran.numbers(
                run.rows("vehicles.csv", "time_s", rows.get(rows.size() - 1).text("time_s")), column);
    }

    private static List<String> events(Ran run, String id) {
        return run.rows("platoon-log.csv", "id", id).stream()
                .map(row -> row.text("event"))
                .toList();
    }

    @Test
    void itStopsAtARedLightBehindSumosDriver() {
        Ran run = inSumo("red-light/red.sumocfg", FOUR);

        // A CAM is acted on one step late, which costs at most that step's 1.4 m.
        assertThat(run.metric("platoon.min_gap_m")).isGreaterThan(5 - 1.4);
        assertThat(atEnd(run, "speed_mps")).containsOnly(0);
        assertThat(run.rows("platoon-log.csv")).isEmpty();
    }

    @Test
    void aSignalSplitsItAndTheRearPartWaitsAndCatchesUp() throws IOException {
        Path signal = Files.writeString(
                folder.resolve("tls.add.xml"),
                "<additional><tlLogic id='b' programID='x' type='static'><phase duration='23.4' state='GGG'/><phase duration='3' state='yyy'/><phase duration='6' state='rrr'/><phase duration='999' state='GGG'/></tlLogic></additional>");
        Ran run = inSumo(
                "red-light/red.sumocfg", FOUR, "duration=100 s", "sumo.options=[--additional-files, '" + signal + "']");
        double[] atGreenM = Ran.numbers(run.rows("vehicles.csv", "time_s", "31.5"), "x_m");

        assertThat(atGreenM[0]).isGreaterThan(550);
        assertThat(atGreenM[3]).isLessThan(500);
        assertThat(run.rows("platoon-log.csv"))
                .extracting(row -> row.text("event"))
                .startsWith("cut off")
                .endsWith("reunited");
        assertThat(Arrays.copyOfRange(atEnd(run, "gap_m"), 1, 4)).containsOnly(new double[] {5}, within(0.2));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void itTurnsTogether() {
        Ran run = inSumo("left-behind/turnlane.sumocfg", FOUR);

        assertThat(atEnd(run, "heading_deg")).hasSize(4).containsOnly(0);
        assertThat(run.metric("platoon.out_of_place_s")).isZero();
    }

    @Test
    void itOvertakesAsOne() {
        Ran run =
                inSumo("overtaking/overtake.sumocfg", "members: [p.0, p.1, p.2], controller: {model: cacc, gap: 10 m}");
        double[] endXM = atEnd(run, "x_m");

        assertThat(Ran.numbers(run.rows("vehicles.csv", "id", "p.2"), "y_m"))
                .contains(-1.6)
                .isEqualTo(Ran.numbers(run.rows("vehicles.csv", "id", "p.0"), "y_m"));
        assertThat(endXM[2]).isGreaterThan(endXM[3]);
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void aSlowChangeOfLaneIsMadeAndLoggedOnce() {
        Ran run = inSumo("left-behind/turnlane.sumocfg", FOUR, "sumo.options=[--lanechange.duration, 3]");

        assertThat(events(run, "v0")).containsExactly("lane change");
        assertThat(atEnd(run, "heading_deg")).hasSize(4).containsOnly(0);
    }

    @Test
    void followersKeepTheLimitsOfTheirVType() {
        Ran run = inSumo("follower-limits/hgv.sumocfg", "members: [v0, v1, v2], controller: ploeg");
        List<Ran.Row> last = run.rows("vehicles.csv", "id", "v2");

        assertThat(Arrays.stream(Ran.numbers(last, "speed_mps")).max()).hasValue(25);
        assertThat(Arrays.stream(Ran.numbers(last, "acceleration_mps2")).max()).hasValue(0.8);
    }

    @Test
    void aPileUpIsRecordedAsOnTheBuiltInRoadAndItsWrecksStay() {
        String blackout = "faults=[{model: outage, from: 4 s}]";
        Ran run = inSumo(
                "crash-record/short.sumocfg",
                FOUR + ", leader: braking",
                blackout,
                "sumo.options=[--time-to-teleport, 5]");
        Ran builtIn = Ran.of("duration: 20 s\nplatoons: [{size: 4, speed: 25 m/s, leader: braking}]", blackout);

        assertThat(run.rows("crashes.csv"))
                .extracting(row -> row.text("follower") + row.text("leader"))
                .containsExactly("v1v0", "v2v1", "v3v2");
        // One of SUMO's steps, and what a wreck loses in it.
        assertThat(run.column("crashes.csv", "time_s"))
                .containsExactly(builtIn.column("crashes.csv", "time_s"), within(0.1));
        assertThat(run.column("crashes.csv", "closing_speed_mps"))
                .containsExactly(builtIn.column("crashes.csv", "closing_speed_mps"), within(0.9));
        assertThat(atEnd(run, "x_m"))
                .hasSize(4)
                .isEqualTo(Ran.numbers(run.rows("vehicles.csv", "time_s", "10"), "x_m"));
        assertThat(run.rows("vehicles.csv")).noneMatch(row -> row.number("acceleration_mps2") > 0.1);
        assertThat(run.metric("min_gap_m")).isZero();
    }

    @Test
    void aLeaderBrakesWhenAndAsHardAsItDrew() {
        Ran run = inSumo(
                "crash-record/short.sumocfg",
                "members: [v0], leader: {model: braking, start: {min: 1 s, max: 2 s}}",
                "duration=6 s",
                "vehicleTypes.t={engineLag: 0 s, maxDeceleration: {min: 3 m/s^2, max: 4 m/s^2}, maxAcceleration: {min: 30 m/s^2, max: 40 m/s^2}}");
        double startS = run.rows("draws.csv", "key", "start").get(0).number("value");
        double limitMps2 =
                run.rows("draws.csv", "key", "maxDeceleration").get(0).number("value");

        assertThat(run.rows("draws.csv"))
                .extracting(row -> row.text("id") + " " + row.text("key"))
                .containsExactly("v0 maxAcceleration", "v0 maxDeceleration", "p start");
        List<Ran.Row> track = run.rows("vehicles.csv", "id", "v0");
        Ran.Row last = track.get(track.size() - 1);
        // It begins at the next of SUMO's steps.
        double brakedS = last.number("time_s") - Math.ceil(10 * startS) / 10;
        assertThat(last.number("speed_mps")).isCloseTo(25 - limitMps2 * brakedS, within(1e-5));
        assertThat(run.result.notes())
                .anyMatch(note -> note.startsWith("vehicleTypes.t.maxAcceleration is cut"))
                .noneMatch(note -> note.contains("maxDeceleration"));
    }

    @Test
    void whatSumoDrivesItselfIsNotedAsNotVarying() {
        String varies = "vehicleTypes.t.maxDeceleration={min: 3 m/s^2, max: 4 m/s^2}";

        assertThat(inSumo("crash-record/short.sumocfg", FOUR, "duration=1 s", varies)
                        .result
                        .notes())
                .anyMatch(note -> note.startsWith("what the leader of the platoon 'p' draws has no effect"));
        assertThat(inSumo("crash-record/short.sumocfg", FOUR, "duration=1 s", varies, "sumo.platoons=[]")
                        .result
                        .notes())
                .anyMatch(note -> note.startsWith("vehicleTypes.t.maxDeceleration has no effect"));
    }

    @Test
    void aCrashAtRightAnglesClosesAtBothSpeeds() {
        Ran run = Ran.of("duration: 20 s\nsumo: '" + CASES.resolve("crash-record/cross.sumocfg") + "'");

        assertThat(run.column("crashes.csv", "closing_speed_mps"))
                .containsExactly(new double[] {14 * Math.sqrt(2)}, within(0.001));
        assertThat(run.metric("closing_speed_mps.max")).isCloseTo(14 * Math.sqrt(2), within(0.001));
    }

    /** Cars of 4 m at 25 m/s, each given as "id lane position". */
    private Ran onAHighway(String platoons, String... cars) throws IOException {
        return withRoutes(
                "<vType id='t' length='4' sigma='0' speedFactor='0.7' speedDev='0'/><route id='r' edges='e'/>",
                platoons,
                cars);
    }

    private Ran withRoutes(String typesAndRoute, String platoons, String... cars) throws IOException {
        Files.writeString(
                folder.resolve("r.rou.xml"),
                Arrays.stream(cars)
                        .map(car ->
                                "<vehicle id='%s' type='t' route='r' depart='0' departLane='%s' departPos='%s' departSpeed='25' insertionChecks='none'/>"
                                        .formatted((Object[]) car.split(" ")))
                        .collect(Collectors.joining("", "<routes>" + typesAndRoute, "</routes>")));
        return inSumo(
                "overtaking/overtake.sumocfg",
                "",
                "duration=90 s",
                "sumo.platoons=" + platoons,
                "sumo.options=[--route-files, '" + folder.resolve("r.rou.xml") + "']");
    }

    @Test
    void eachMemberServesItsScheduledStop() throws IOException {
        Ran run = withRoutes(
                "<vType id='t' length='4' sigma='0' speedDev='0'/><route id='r' edges='e'><stop lane='e_0' endPos='600' duration='3'/></route>",
                "[{members: [a, b, c]}]",
                "a 0 200",
                "b 0 191",
                "c 0 182");

        assertThat(List.of("a", "b", "c"))
                .allSatisfy(id -> assertThat(run.rows("vehicles.csv", "id", id))
                        .filteredOn(row -> row.number("speed_mps") < 0.1 && Math.abs(row.number("x_m") - 600) < 0.5)
                        .hasSizeGreaterThanOrEqualTo(29));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void aLongActionStepDoesNotReachTheFollowers() throws IOException {
        Ran run = withRoutes(
                "<vType id='t' length='4' sigma='0' speedFactor='0.7' speedDev='0' actionStepLength='1'/><route id='r' edges='e'/>",
                "[{members: [a, b, c], leader: sinusoidal}]",
                "a 0 200",
                "b 0 191",
                "c 0 182");

        assertThat(run.metric("platoon.out_of_place_s")).isZero();
        assertThat(run.metric("platoon.spacing_error_peak_m")).isLessThan(1);
    }

    @Test
    void aCarBehindALorryPullsAwayNoFasterThanThat() throws IOException {
        Path routes = Files.writeString(folder.resolve("r.rou.xml"), """
<routes><vType id='car' length='4'/><vType id='lorry' length='4' accel='1'/><route id='r' edges='e'/>
<vehicle id='a' type='car' route='r' depart='0' departPos='100' insertionChecks='none'/>
<vehicle id='b' type='lorry' route='r' depart='0' departPos='91' insertionChecks='none'/>
<vehicle id='c' type='car' route='r' depart='0' departPos='82' insertionChecks='none'/></routes>""");
        Ran run = inSumo(
                "overtaking/overtake.sumocfg",
                "members: [a, b, c]",
                "duration=30 s",
                "sumo.options=[--route-files, '" + routes + "']");

        assertThat(run.metric("platoon.min_gap_m")).isGreaterThan(4);
    }

    @Test
    void membersInTheWrongOrderDrawANote() throws IOException {
        assertThat(onAHighway("[{members: [b, a]}]", "a 0 200", "b 0 191")
                        .result
                        .notes())
                .anyMatch(note -> note.contains("cut off"));
    }

    @Test
    void aCarJoinsThePlatoonChangesLaneAndAMemberLeaves() throws IOException {
        Ran run = onAHighway(
                "[{members: [a, b, c], controller: {model: cacc, xi: 2, omegaN: 1}, manoeuvres: [{model: join, at: 1 s, vehicle: d}, {model: lane-change, at: 40 s, lane: 1}, {model: leave, at: 50 s, member: 1, lane: 0}]}]",
                "a 0 200",
                "b 0 191",
                "c 0 182",
                "d 1 100");

        assertThat(events(run, "d")).containsSubsequence("joined", "lane changed");
        assertThat(events(run, "b")).contains("left");
        assertThat(atEnd(run, "y_m")).containsExactly(-1.6, -4.8, -1.6, -1.6);
        assertThat(Arrays.copyOfRange(atEnd(run, "gap_m"), 2, 4)).containsOnly(new double[] {5}, within(0.1));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void twoPlatoonsMergeAndSplitAgain() throws IOException {
        Ran run = onAHighway(
                "[{members: [a, b]}, {id: q, members: [c, d], manoeuvres: [{model: merge, at: 1 s, into: p}, {model: split, at: 70 s, member: 1}]}]",
                "a 0 200",
                "b 0 191",
                "c 1 100",
                "d 1 91");

        assertThat(events(run, "c")).contains("merged");
        assertThat(Arrays.copyOfRange(Ran.numbers(run.rows("vehicles.csv", "time_s", "70"), "gap_m"), 1, 4))
                .containsOnly(new double[] {5}, within(0.2));
        assertThat(events(run, "d")).endsWith("split");
        assertThat(atEnd(run, "gap_m")[3]).isNotCloseTo(5, within(10.0));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void aManoeuvreWithAVehicleOrLaneThatIsNotThereSaysSo() throws IOException {
        Ran run = onAHighway(
                "[{members: [a, b], manoeuvres: [{model: join, at: 1 s, vehicle: x}, {model: lane-change, at: 2 s, lane: 5}]}]",
                "a 0 200",
                "b 0 191");

        assertThat(events(run, "x")).containsExactly("join aborted");
        assertThat(events(run, "a")).endsWith("lane change waits");
    }
}
