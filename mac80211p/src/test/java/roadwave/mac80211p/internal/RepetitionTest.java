package roadwave.mac80211p.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.Reach;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.medium.RadioSettings;

/** Power falls by 40 dB a decade from -20 dBm at 1 m, so it is 4 dB over the noise at 70.8 m. */
class RepetitionTest {
    private static final long US = Time.MICROSECOND_NS;
    private static final long MS = Time.MILLISECOND_NS;

    /** 162 bytes and 38 of headers, in 802.11p's format and in the new one. */
    private static final long COPY_US = 312;

    private static final long SINGLE_US = 360;
    private static final Packet PACKET = () -> 162;

    /** At 63 m a copy has 6.03 dB, so it takes three to reach 10 dB. */
    private static final String THREE_COPIES_AT_63_M = "errors: {model: threshold, sinr: 10 dB}";

    private final Scheduler scheduler = new Scheduler();
    private final Fleet fleet = new Fleet(scheduler);
    private final List<Sent> sent = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final List<String> delivered = new ArrayList<>();
    private final List<Map<String, Outcome>> settled = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private Access access;

    private record Sent(String sender, long startUs, long airtimeUs) {}

    private void build(String accessKeys, String radioKeys) {
        var streams = new RandomStreams(1);
        var channel = new Channel(
                Binder.parse("{model: log-distance, exponent: 4, referenceLoss: 40 dB}", ChannelSettings.class),
                new Channel.Use(5.89e9, new Reach(1000, true), 0, 0, false),
                new Channel.Surroundings(scheduler, fleet, Buildings.NONE, Antennas.ISOTROPIC, new Channel.Means()),
                streams);
        var sections = new Sections(List.of(
                Binder.parse("{" + radioKeys + "}", RadioSettings.class), Binder.parse("{}", MacSettings.class)));
        access = Binder.parse("{" + accessKeys + "}", Ieee80211bd.class)
                .create(new AccessEnvironment(scheduler, channel, streams, sections));
        access.addListener(new AccessListener() {
            @Override
            public void emissionEnded(Emission emission) {
                sent.add(new Sent(
                        emission.sender().id(),
                        emission.startNs() / US,
                        (scheduler.nowNs() - emission.startNs()) / US));
            }

            @Override
            public void delivered(Packet packet, int[] receiverSlots, int count) {
                Arrays.stream(receiverSlots, 0, count)
                        .forEach(slot -> delivered.add(idAt(slot) + " after " + sent.size()));
            }

            @Override
            public void settled(Packet packet, Outcomes outcomes) {
                var byId = new HashMap<String, Outcome>();
                IntStream.range(0, outcomes.count())
                        .forEach(entry -> byId.put(idAt(outcomes.slot(entry)), outcomes.outcome(entry)));
                settled.add(byId);
            }
        });
    }

    private String idAt(int slot) {
        return access.transceiver(slot).vehicle().id();
    }

    private Port station(String id, double xM) {
        return access.attach(
                fleet.add(id, "car", VehicleType.sized(0.1, 0.1, 1), Equipment.ONBOARD, Motion.along(xM, 0, 90, 0, 0)),
                new NotingListener(id, heard, failures));
    }

    private void leaveAt(long timeUs, Port port) {
        scheduler.runUntil(timeUs * US);
        port.shutDown();
        fleet.remove(port.transceiver().vehicle());
    }

    /** On a medium that has been idle from the start, it goes on air at 110 µs. */
    private static void broadcast(Port port) {
        port.offer(PACKET, null, Priority.NORMAL);
    }

    private void finish() {
        scheduler.runUntil(scheduler.nowNs() + 50 * MS);
    }

    @Test
    void copiesFollowEachOtherAndEachRadioGetsThePacketOnceItHasEnough() {
        build("repetitions: 3", THREE_COPIES_AT_63_M);
        Port sender = station("a", 0);
        station("near", 10);
        station("far", 63);
        station("undetected", 71);
        broadcast(sender);
        finish();

        assertThat(sent).extracting(Sent::startUs).containsExactly(110L, 454L, 798L, 1142L);
        assertThat(sent).extracting(Sent::airtimeUs).containsOnly(COPY_US);
        assertThat(sender.airtimeNs(PACKET.sizeBytes())).isEqualTo(4 * COPY_US * US);
        assertThat(sender.unicastAirtimeNs(PACKET.sizeBytes())).isEqualTo(SINGLE_US * US);
        assertThat(delivered).containsExactly("near after 1", "far after 3");
        assertThat(heard).containsExactly("near", "far");
        assertThat(settled).containsExactly(Map.of("near", Outcome.RECEIVED, "far", Outcome.RECEIVED));
    }

    @Test
    void copiesThatAreTooFewAreLostToNoise() {
        build("repetitions: 1", THREE_COPIES_AT_63_M);
        station("far", 63);
        broadcast(station("a", 0));
        finish();

        assertThat(settled).containsExactly(Map.of("far", Outcome.NOISE));
    }

    /** The hidden station's unicast is under the sensitivity at 75 m, and takes 4.8 dB off the copies that it meets. */
    @Test
    void copiesThatWouldHaveBeenEnoughAloneAreLostToCollision() {
        build("repetitions: 2", THREE_COPIES_AT_63_M);
        station("far", 63);
        station("hidden", 138).offer(PACKET, "nobody", Priority.NORMAL);
        broadcast(station("a", 0));
        finish();

        assertThat(settled).containsExactly(Map.of("far", Outcome.COLLISION));
    }

    @Test
    void aLaterCopyReachesARadioThatWasSending() {
        build("repetitions: 2", "");
        Port sender = station("a", 0);
        Port other = station("b", 10);
        broadcast(sender);
        other.offer(PACKET, "nobody", Priority.NORMAL);
        finish();

        assertThat(settled).containsExactly(Map.of("b", Outcome.RECEIVED));
        assertThat(delivered).containsExactly("b after 4");
    }

    @Test
    void nobodyStartsInAGapAndTheEndOfTheRunCutsNothingShort() {
        build("repetitions: 3", "");
        Port sender = station("a", 0);
        Port other = station("b", 10);
        broadcast(sender);
        scheduler.runUntil((110 + COPY_US + 1) * US);
        sender.offer(PACKET, null, Priority.HIGHEST);
        other.offer(PACKET, null, Priority.HIGHEST);
        scheduler.drain(EnumSet.of(Phase.CHANNEL_ACCESS, Phase.FRAME_START, Phase.FRAME_END));

        assertThat(sent).hasSize(12);
        assertThat(sent.get(4).startUs()).isEqualTo(1142 + COPY_US + 58);
        assertThat(settled).hasSize(3);
    }

    @Test
    void faultsAreAskedOnceAndTheirVerdictStands() {
        build("repetitions: 3", "");
        var asked = new ArrayList<String>();
        access.setFilter(
                (sender, receiver) -> asked.add(receiver.id()) && receiver.id().equals("b"));
        station("b", 10);
        station("c", 20);
        broadcast(station("a", 0));
        finish();

        assertThat(asked).containsExactlyInAnyOrder("b", "c");
        assertThat(heard).containsExactly("c");
        assertThat(settled).containsExactly(Map.of("b", Outcome.FAULT, "c", Outcome.RECEIVED));
    }

    /** In the first gap, during the second copy, and during the last. */
    @ParameterizedTest
    @CsvSource({"430, 1, NOISE", "500, 2, NOISE", "1200, 4, RECEIVED"})
    void aSenderThatLeavesSettlesWhatItHasSent(long leavesUs, int copies, Outcome far) {
        build("repetitions: 3", THREE_COPIES_AT_63_M);
        Port sender = station("a", 0);
        station("near", 10);
        station("far", 63);
        broadcast(sender);
        leaveAt(leavesUs, sender);
        finish();

        assertThat(sent).hasSize(copies);
        assertThat(settled).containsExactly(Map.of("near", Outcome.RECEIVED, "far", far));
        assertThat(failures).isEmpty();
    }

    /** In the second gap, and during the third copy. */
    @ParameterizedTest
    @ValueSource(longs = {780, 900})
    void aNewcomerInheritsNothingFromTheReceiverWhoseSlotItTakes(long leavesUs) {
        build("repetitions: 3", THREE_COPIES_AT_63_M);
        Port leaver = station("leaver", 63);
        broadcast(station("a", 0));
        leaveAt(leavesUs, leaver);
        Port newcomer = station("newcomer", 63);
        finish();

        assertThat(newcomer.transceiver().vehicle().slot())
                .isEqualTo(leaver.transceiver().vehicle().slot());
        assertThat(settled).containsExactly(Map.of("newcomer", Outcome.NOISE));
    }

    @Test
    void aUnicastGoesOnceInTheNewFormatAndIsAcknowledgedInTheOld() {
        build("repetitions: 3", "");
        station("b", 10);
        station("a", 0).offer(PACKET, "b", Priority.NORMAL);
        finish();

        assertThat(sent).containsExactly(new Sent("a", 110, SINGLE_US), new Sent("b", 110 + SINGLE_US + 32, 88));
        assertThat(heard).containsExactly("b");
        assertThat(failures).isEmpty();
    }

    /** The limits are 9.6, 16.03 and 28.8 first copies in 100 ms, or 8.3, 13.9 and 25 frames of the new format. */
    @ParameterizedTest
    @CsvSource({"9, 3, 3", "10, 3, 2", "16, 3, 2", "17, 3, 1", "24, 3, 1", "29, 3, 0", "9, 1, 1"})
    void theRuleFollowsTheNetBusyRatioAndHoldsSteady(int packets, int most, int repetitions) {
        build("adaptive: true, repetitions: " + most, "");
        List<Port> ports = List.of(station("a", 0), station("b", 10));
        Port unloading = station("too far to count", 55);
        var emissions = new ArrayList<Long>();
        for (int window = 0; window < 5; window++) {
            for (int packet = 0; packet < packets; packet++) {
                scheduler.runUntil((100 * window + 3 * packet) * MS);
                broadcast(ports.get(packet % 2));
            }
            scheduler.runUntil((100 * window + 90) * MS);
            emissions.add((long) sent.size());
            IntStream.range(0, 3).forEach(packet -> broadcast(unloading));
            scheduler.runUntil((100 * window + 99) * MS);
            sent.clear();
        }

        assertThat(emissions.get(0)).as("before the ratio is known").isEqualTo(packets);
        assertThat(emissions.subList(2, 5)).containsOnly(packets * (1L + repetitions));
    }

    /** A table that loses 1 − x/20 of the frames at x dB tells the SINR that was judged. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ldpcGain: 0 dB    | 0
            mcs: 1            | 2
            mcs: 0, dcm: true | 5.01
            repetitions: 1    | 3.01
            repetitions: 3    | 6.02
            """)
    void gainsAndCopiesAddToTheSinr(String keys, double gainDb) {
        build(keys, "errors: {model: table, points: [{level: 0 dB, errorRate: 1}, {level: 20 dB, errorRate: 0}]}");
        Port sender = station("a", 0);
        station("far", 63);
        int packets = 10_000;
        for (int packet = 0; packet < packets; packet++) {
            broadcast(sender);
            scheduler.runUntil(scheduler.nowNs() + 3 * MS);
        }

        assertThat((double) heard.size() / packets)
                .isCloseTo((6.03 + gainDb) / 20, within(4 * 0.5 / Math.sqrt(packets)));
    }
}
