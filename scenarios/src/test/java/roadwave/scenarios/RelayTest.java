package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.Phase;
import roadwave.facilities.Neighbour;
import roadwave.facilities.internal.station.Station;
import roadwave.scenarios.internal.wiring.RunObserver;

/** A platoon of four whose last car is cut off from the leader by a fault, unless a test changes that. */
class RelayTest {
    private static final String DEAF = "{model: outage, senders: [p.0], receivers: [p.3]}";
    private static final String PLATOON = """
            duration: 12 s
            warmup: 2 s
            platoons: [{size: 4, relay: last}]
            channel: {model: free-space, shadowing: none, obstruction: none}
            record: messages
            faults: [%s]
            """.formatted(DEAF);

    private static List<Ran.Row> events(Ran ran, String event) {
        return ran.rows("cams.csv", "event", event);
    }

    private static List<Ran.Row> arrivals(Ran ran) {
        return Stream.concat(events(ran, "received").stream(), events(ran, "relayed").stream())
                .toList();
    }

    private static double memberMetric(Ran ran, String id, String column) {
        return ran.rows("members.csv", "id", id).get(0).number(column);
    }

    private static String camAndReceiver(Ran.Row row) {
        return row.text("sender") + " " + row.text("sequence") + " " + row.text("receiver");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "access=ieee80211p",
                "access=ieee80211bd",
                "access=lte-v2x",
                "access=nr-v2x",
                "dcc=limeric",
                "cam.model=etsi",
                "cam.model=poisson",
                "platoons.0.slotted=true",
                "platoons.0.relay=static",
                "platoons.0.relay=quadratic"
            })
    void theDeafCarGetsCopiesAndDeliveryStaysDirect(String change) {
        Ran ran = Ran.of(PLATOON, change);

        // One follower in three, and one link in twelve. The sidelink loses some more to half duplex.
        assertThat(ran.metric("relay.relayed_share")).isBetween(0.3, 0.4);
        assertThat(ran.metric("relay.missed_share")).isLessThan(0.04);
        assertThat(ran.metric("pdr")).isBetween(0.85, 0.93);
        assertThat(memberMetric(ran, "p.3", "leader_information_age_mean_s")).isLessThan(0.2);
    }

    @Test
    void theLoadIsTheCopiesAndTheReports() {
        Ran ran = Ran.of(PLATOON);

        // At 6 Mbit/s, 438 B are 74 symbols of 8 us after a preamble of 40 us, and 470 B are 79.
        assertThat(ran.metric("relay.frames")).isCloseTo(100, within(1.0));
        assertThat(ran.metric("relay.report_airtime_s")).isCloseTo(300 * 40e-6, within(3 * 40e-6));
        assertThat(ran.metric("relay.airtime_s") - ran.metric("relay.report_airtime_s"))
                .isCloseTo(ran.metric("relay.frames") * 632e-6, within(1e-9));
        assertThat(ran.metric("cbr") - Ran.of(PLATOON, "platoons.0.relay=none").metric("cbr"))
                .isCloseTo(ran.metric("relay.airtime_s") / 10, withinPercentage(3));
    }

    @Test
    void nobodyForwardsWhileAllHearWell() {
        Ran ran = Ran.of(PLATOON, "faults=[]");

        assertThat(ran.metric("relay.frames")).isZero();
        assertThat(ran.metric("relay.relayed_share")).isZero();
    }

    @Test
    void whenNothingArrivesAllIsMissed() {
        Ran ran = Ran.of(PLATOON, "faults=[{model: outage}]");

        assertThat(ran.metric("relay.missed_share")).isOne();
        assertThat(ran.metric("relay.relayed_share")).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.0], receivers: [p.1", "p.1], receivers: [p.3"})
    void aRelayNeedsBothItsLinks(String broken) {
        Ran ran = Ran.of(
                PLATOON,
                "faults=[" + DEAF + ", {model: outage, from: 3 s, senders: [" + broken + "]}]",
                "platoons.0.type=[car, loud, car, car]",
                "vehicleTypes.loud.txPower=33 dBm");
        Map<Boolean, Set<String>> relaysByLateness = events(ran, "forwarded").stream()
                .collect(Collectors.partitioningBy(
                        row -> row.number("time_s") > 5,
                        Collectors.mapping(row -> row.text("receiver"), Collectors.toSet())));

        assertThat(relaysByLateness.get(false)).contains("p.1");
        assertThat(relaysByLateness.get(true)).containsExactly("p.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "faults=[{model: delay, delay: 1.5 s, senders: [p.0], receivers: [p.3]}]",
                "faults=[{model: loss, probability: 0.3}]\naccess={model: nr-v2x, retransmissions: 2}\nradio.txPower=-22 dBm"
            })
    void aCamCountsOnceInEitherOrder(String changes) {
        Ran ran = Ran.of(PLATOON, (changes + "\nplatoons.0.relay.margin=100 dB").split("\n"));
        Map<String, Double> generatedS = events(ran, "generated").stream()
                .collect(Collectors.toMap(
                        row -> row.text("sender") + row.text("sequence"), row -> row.number("time_s")));

        assertThat(events(ran, "duplicate")).isNotEmpty();
        assertThat(arrivals(ran)).extracting(RelayTest::camAndReceiver).doesNotHaveDuplicates();
        assertThat(ran.metric("latency_s.mean"))
                .isCloseTo(
                        arrivals(ran).stream()
                                .filter(row -> row.number("time_s") >= 2)
                                .mapToDouble(row -> row.number("time_s")
                                        - generatedS.get(row.text("sender") + row.text("sequence")))
                                .average()
                                .orElseThrow(),
                        within(1e-6));
    }

    @Test
    void aCamThatCameAsACopyWasLateAndNotLost() {
        String slow = "faults=[{model: outage, from: 3 s, senders: [p.0], receivers: [p.3]},"
                + " {model: delay, delay: 340 ms, from: 6 s, senders: [p.1, p.2], receivers: [p.3]}]";
        Ran ran = Ran.of(PLATOON, slow, "platoons.0.relay.margin=100 dB", "platoons.0.slotted=true");

        assertThat(ran.metric("data_age_s.max")).isGreaterThan(0.4);
        assertThat(ran.metric("conditional_data_age_s.max")).isNaN();
    }

    @Test
    void aRelayFailsIfEitherOfItsLinksDoes() {
        Ran ran = Ran.of(
                PLATOON,
                "duration=103 s",
                "record=[]",
                "platoons.0.size=3",
                "faults=[{model: outage, senders: [p.0], receivers: [p.2]}, {model: loss, probability: 0.2, senders: [p.0, p.1]}]");

        // Of 1,000 CAMs, whose standard error is 0.015.
        assertThat(ran.metric("relay.failed_share")).isCloseTo(1 - 0.8 * 0.8, within(0.05));
        assertThat(ran.metric("relay.missed_share")).isCloseTo((0.2 + 0.36) / 2, within(0.05));
    }

    @Test
    void aCopyOlderThanASecondIsRefused() {
        Ran ran = Ran.of(PLATOON, "faults=[" + DEAF + ", {model: delay, delay: 1 s, receivers: [p.3]}]");

        assertThat(events(ran, "forwarded")).isNotEmpty();
        assertThat(events(ran, "relayed")).isEmpty();
    }

    @Test
    void applicationsAndTheNeighbourTableGetCopiesAsTheLeadersCams() {
        var times = new ArrayList<Double>();
        RunObserver observer = (scheduler, fleet, network, access) -> scheduler
                .timer("listen", Phase.APPLICATION, () -> {
                    Station last = network.station(access.transceiver(3).vehicle());
                    Map<String, Neighbour> neighbours = last.neighbours();
                    last.onCam(cam -> {
                        if (cam.senderId().equals("p.0")) {
                            assertThat(neighbours.get("p.0").state()).isEqualTo(cam.content());
                            times.add(cam.content().timeS());
                        }
                    });
                })
                .startAt(1);

        Ran ran = Ran.watched(observer, PLATOON, "platoons.0.relay.margin=100 dB");

        assertThat(times)
                .hasSize(events(ran, "relayed").size())
                .hasSizeGreaterThan(110)
                .doesNotHaveDuplicates();
    }

    @Test
    void copiesFollowTheLeaderThroughManoeuvres() {
        Ran ran = Ran.of("""
                duration: 100 s
                channel: {model: free-space, shadowing: none, obstruction: none}
                record: messages
                platoons:
                  - {size: 3, relay: mean, manoeuvres: [{model: split, at: 70 s, member: 2}]}
                  - id: q
                    size: 3
                    position: 930 m
                    relay: last
                    manoeuvres: [{model: merge, at: 5 s, into: p}, {model: leave, at: 90 s, member: 2, lane: 1}]
                faults: [{model: loss, probability: 0.3}]
                """);
        List<Ran.Row> copies = events(ran, "relayed").stream()
                .filter(row -> row.text("receiver").equals("q.2"))
                .toList();

        assertThat(copies.stream().map(row -> row.text("sender")).distinct()).containsExactly("q.0", "p.0", "p.2");
        assertThat(copies)
                .extracting(row -> row.text("sender"))
                .filteredOn("q.0"::equals)
                .hasSizeGreaterThan(5);
        assertThat(copies.get(copies.size() - 1).number("time_s")).isBetween(85.0, 98.0);
        assertThat(arrivals(ran)).extracting(RelayTest::camAndReceiver).doesNotHaveDuplicates();
    }

    @Test
    void underATightGateTheRelayStillSendsItsOwnCams() {
        Ran ran = Ran.of(PLATOON, "dcc=limeric", "cam.rate=100 Hz");
        Predicate<Ran.Row> late = row -> row.number("time_s") > 2;
        Map<String, Long> sent = events(ran, "sent").stream()
                .filter(late)
                .collect(Collectors.groupingBy(row -> row.text("sender"), Collectors.counting()));

        assertThat(ran.metric("relay.copies_dropped")).isPositive();
        assertThat(Collections.min(sent.values())).isBetween(sent.get("p.0") * 4 / 10, sent.get("p.0") * 6 / 10);
    }

    @Test
    @Tag("sumo")
    void aPlatoonInSumoRelays() {
        SumoFolder.assumeSumo();
        Ran ran = Ran.of(
                Ran.EXAMPLES.resolve("sumo-live.yaml"),
                "duration=10 s",
                "record=[]",
                "sumo.platoons.0.relay=last",
                "faults=[" + DEAF + "]");

        assertThat(ran.metric("relay.relayed_share")).isGreaterThan(0.25);
        assertThat(memberMetric(ran, "p.3", "leader_age_mean_s")).isLessThan(0.2);
    }

    @Test
    void aCamMustLeaveRoomForTheReport() {
        assertThatThrownBy(() -> Ran.of(PLATOON, "cam.size=2300 B"))
                .hasMessageContaining("leaves no room for the 32 B");
    }

    @Test
    void aSettingThatCannotApplyDrawsANote() {
        assertThat(Ran.of(PLATOON, "platoons.0.size=2", "faults=[]").result.notes())
                .anyMatch(note -> note.contains("forwards nothing"));
        assertThat(Ran.of(PLATOON, "platoons.0.relay={margin: 3 dB}").result.notes())
                .anyMatch(note -> note.contains("relay.margin"));
    }
}
