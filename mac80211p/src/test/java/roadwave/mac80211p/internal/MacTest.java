package roadwave.mac80211p.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.Reach;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.medium.Frame;
import roadwave.phy.internal.medium.Medium;
import roadwave.phy.internal.medium.MediumListener;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.phy.internal.medium.Transmission;

class MacTest {
    private static final long US = Time.MICROSECOND_NS;
    /** 162 bytes and 38 of headers. */
    private static final long AIRTIME_US = 312;

    private static final Packet PACKET = () -> 162;

    private final Scheduler scheduler = new Scheduler();
    private final Fleet fleet = new Fleet(scheduler);
    private final List<Sent> sent = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private Mac.Environment environment;

    private record Sent(String sender, long startUs, Frame frame, Map<String, Outcome> outcomes) {}

    /** Power falls by 40 dB a decade from -20 dBm at 1 m, so stations sense each other up to 42 m. */
    private void build(String radioKeys, String macKeys) {
        var streams = new RandomStreams(1);
        var surroundings =
                new Channel.Surroundings(scheduler, fleet, Buildings.NONE, Antennas.ISOTROPIC, new Channel.Means());
        var channel = new Channel(
                Binder.parse("{model: log-distance, exponent: 4, referenceLoss: 40 dB}", ChannelSettings.class),
                new Channel.Use(5.89e9, new Reach(1000, true), 0, 0, false),
                surroundings,
                streams);
        var medium = new Medium(
                scheduler,
                channel,
                Binder.parse("{sensitivity: -85 dBm, errors: threshold, " + radioKeys + "}", RadioSettings.class),
                streams);
        environment =
                new Mac.Environment(scheduler, medium, Binder.parse("{" + macKeys + "}", MacSettings.class), streams);
        medium.addListener(new MediumListener() {
            @Override
            public void frameEnded(Transmission frame) {
                sent.add(new Sent(
                        frame.sender().id(),
                        frame.startNs() / US,
                        frame.frame(),
                        IntStream.range(0, frame.outcomes().count())
                                .boxed()
                                .collect(Collectors.toMap(
                                        signal -> medium.radio(frame.outcomes().slot(signal))
                                                .vehicle()
                                                .id(),
                                        frame.outcomes()::outcome))));
            }
        });
    }

    private Mac station(String id, double xM) {
        return new Mac(
                environment,
                fleet.add(id, "car", VehicleType.sized(0.1, 0.1, 1), Equipment.ONBOARD, Motion.along(xM, 0, 90, 0, 0)),
                20,
                Formats.always(new LegacyFormat(OfdmRate.QPSK_1_2)),
                new NotingListener(id, heard, failures));
    }

    private void sendAt(long timeUs, Mac mac) {
        scheduler.runUntil(timeUs * US);
        mac.send(PACKET, null, AccessCategory.BEST_EFFORT);
    }

    private List<Sent> finish() {
        scheduler.runUntil(scheduler.nowNs() + Time.SECOND_NS);
        return sent;
    }

    @ParameterizedTest
    @CsvSource({"VOICE, 58, 3", "VIDEO, 71, 7", "BEST_EFFORT, 110, 15", "BACKGROUND, 149, 15"})
    void waitsItsAifsAndThenBacksOffAfterEachFrame(AccessCategory category, long aifsUs, int window) {
        build("", "queueLength: 1000");
        Mac mac = station("a", 0);
        IntStream.range(0, 500).forEach(frame -> mac.send(PACKET, null, category));
        finish();

        assertThat(sent.get(0).startUs()).isEqualTo(aifsUs);
        assertThat(IntStream.range(1, 500)
                        .mapToLong(frame ->
                                sent.get(frame).startUs() - sent.get(frame - 1).startUs() - AIRTIME_US - aifsUs)
                        .distinct()
                        .sorted()
                        .toArray())
                .containsExactly(LongStream.rangeClosed(0, window)
                        .map(slots -> 13 * slots)
                        .toArray());
    }

    @Test
    void onALongIdleMediumAFrameGoesAtTheNextSlotBoundary() {
        build("", "");
        sendAt(1000, station("a", 0));

        assertThat(finish().get(0).startUs()).isEqualTo(110 + 69 * 13);
    }

    @Test
    void twoThatDeferredCollideOnceInSixteenAndOtherwiseResumeTheirCount() {
        build("", "");
        List<Mac> macs = List.of(station("first", 0), station("a", -5), station("b", 5));
        int rounds = 20_000;
        for (int round = 0; round < rounds; round++) {
            sendAt(round * 10_000L + 1000, macs.get(0));
            sendAt(round * 10_000L + 1100, macs.get(1));
            sendAt(round * 10_000L + 1200, macs.get(2));
        }
        finish();
        long collisions = sent.stream()
                .filter(frame -> frame.sender().equals("a") && frame.outcomes().get("first") != Outcome.RECEIVED)
                .count();
        // The later one has counted the slots before the earlier one's frame, and the boundary at which that began.
        int[] laterDraws = IntStream.range(0, rounds)
                .filter(round -> sent.get(3 * round + 2).startUs()
                        > sent.get(3 * round + 1).startUs())
                .map(round -> (int) (sent.get(3 * round + 2).startUs()
                                        - sent.get(3 * round).startUs()
                                        - 2 * (AIRTIME_US + 110))
                                / 13
                        + 1)
                .distinct()
                .sorted()
                .toArray();

        assertThat((double) collisions / rounds).isCloseTo(1 / 16.0, within(4 * Math.sqrt(15.0 / 256 / rounds)));
        assertThat(laterDraws).containsExactly(IntStream.rangeClosed(1, 15).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 10, 20, 50})
    void saturatedBroadcastMatchesTheClosedForm(int stations) {
        build("", "queueLength: 10000");
        station("listener", 0);
        for (int index = 0; index < stations; index++) {
            Mac mac = station("s" + index, 0.01);
            IntStream.range(0, 3000).forEach(frame -> mac.send(PACKET, null, AccessCategory.BEST_EFFORT));
        }
        scheduler.runUntil(2 * Time.SECOND_NS);
        // Each station sends in a slot with the probability 2/(CW + 2), whatever the others do.
        double silent = 15 / 17.0;
        double success = Math.pow(silent, stations - 1);
        double slotUs = 13 * Math.pow(silent, stations) + (AIRTIME_US + 110) * (1 - Math.pow(silent, stations));

        assertThat(heard.stream().filter("listener"::equals).count() / (double) sent.size())
                .isCloseTo(success, within(4 * Math.sqrt(2 * success * (1 - success) / sent.size())));
        assertThat(sent.size() / (stations * (1 - silent) * 2e6 / slotUs))
                .isCloseTo(1, within(4 / Math.sqrt(sent.size())));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 30, COLLISION, RECEIVER_BUSY",
        "'', 10, COLLISION, RECEIVER_BUSY",
        "captureSinr: 10 dB, 10, COLLISION, RECEIVED"
    })
    void hiddenStationsCollideUnlessOneIsCaptured(String radioKeys, double secondM, Outcome first, Outcome second) {
        build(radioKeys, "");
        station("middle", 0);
        List<Mac> ends = List.of(station("a", -35), station("b", secondM));
        sendAt(1000, ends.get(0));
        sendAt(1100, ends.get(1));

        assertThat(finish()).extracting(frame -> frame.outcomes().get("middle")).containsExactly(first, second);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4 dB", "-100 dB"})
    void ofTwoFramesInOneSlotTheStrongerIsHeard(String detectionSinr) {
        build("detectionSinr: " + detectionSinr, "");
        station("listener", 0);
        List.of(station("far", 30), station("near", 5)).forEach(mac -> mac.send(PACKET, null, AccessCategory.VOICE));

        assertThat(finish())
                .extracting(frame -> frame.outcomes().get("listener"))
                .containsExactly(Outcome.COLLISION, Outcome.RECEIVED);
    }

    @Test
    void aSenderHearsNothing() {
        build("", "");
        List.of(station("a", 0), station("b", 5)).forEach(mac -> mac.send(PACKET, null, AccessCategory.VOICE));

        assertThat(finish())
                .flatExtracting(frame -> frame.outcomes().values())
                .containsExactly(Outcome.HALF_DUPLEX, Outcome.HALF_DUPLEX);
    }

    @Test
    void signalsTooWeakToSenseAloneMakeTheMediumBusyTogether() {
        build("", "");
        Mac middle = station("middle", 0);
        List<Mac> ends = List.of(station("a", -45), station("b", 45));
        sendAt(1000, ends.get(0));
        sendAt(1100, ends.get(1));
        boolean busyWithOne = middle.transceiver().isBusy();
        scheduler.runUntil(1200 * US);

        assertThat(List.of(busyWithOne, middle.transceiver().isBusy())).containsExactly(false, true);
    }

    @Test
    void inAnInternalCollisionTheHigherCategorySendsAndTheLowerDoublesItsWindow() {
        build("", "");
        Mac mac = station("a", 0);
        Packet urgent = () -> 161;
        for (int round = 1; round <= 500; round++) {
            scheduler.runUntil(round * 10_000 * US);
            mac.send(PACKET, null, AccessCategory.VIDEO);
            mac.send(urgent, null, AccessCategory.VOICE);
        }
        finish();

        assertThat(IntStream.range(0, 500)
                        .map(round -> sent.get(2 * round).frame().sizeBytes()))
                .containsOnly(199);
        assertThat(IntStream.range(0, 500)
                        .mapToLong(round -> sent.get(2 * round + 1).startUs()
                                - sent.get(2 * round).startUs())
                        .max()
                        .orElseThrow())
                .isEqualTo(AIRTIME_US + 71 + 15 * 13);
    }

    @Test
    void aFullQueueDropsAndSaysSo() {
        build("", "queueLength: 3");
        Mac mac = station("a", 0);
        IntStream.range(0, 5).forEach(frame -> mac.send(PACKET, null, AccessCategory.VIDEO));

        assertThat(finish()).hasSize(3);
        assertThat(failures).containsExactly(Failure.QUEUE_FULL, Failure.QUEUE_FULL);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 120"})
    void eifsLengthensTheWaitAfterAFrameInError(boolean eifs, long extraUs) {
        build("", "eifs: " + eifs);
        List<Mac> macs = List.of(station("a", -35), station("b", 35), station("middle", 0));
        sendAt(1000, macs.get(0));
        sendAt(1030, macs.get(1));
        scheduler.runUntil(1360 * US);
        macs.get(2).send(PACKET, null, AccessCategory.BEST_EFFORT);
        finish();

        assertThat(sent.get(2).startUs())
                .isEqualTo((eifs ? sent.get(0) : sent.get(1)).startUs() + AIRTIME_US + extraUs + 110);
    }

    @Test
    void aUnicastIsRepeatedUntilAcknowledgedAndDeliveredOnce() {
        build("", "");
        Mac a = station("a", 0);
        station("b", 10);
        var lostAcks = new AtomicInteger();
        environment
                .medium()
                .setFilter((sender, receiver) -> sender.id().equals("b") && lostAcks.incrementAndGet() <= 2);
        a.send(PACKET, "b", AccessCategory.BEST_EFFORT);

        assertThat(finish()).extracting(Sent::sender).containsExactly("a", "b", "a", "b", "a", "b");
        assertThat(sent.get(1).startUs() - sent.get(0).startUs()).isEqualTo(AIRTIME_US + 32);
        assertThat(heard).containsExactly("b");
        assertThat(failures).isEmpty();
    }

    @Test
    void aUnicastToNobodyGivesUpAfterItsRetries() {
        build("", "retries: 4");
        station("a", 0).send(PACKET, "b", AccessCategory.BEST_EFFORT);

        assertThat(finish()).hasSize(5);
        assertThat(failures).containsExactly(Failure.UNACKNOWLEDGED);
    }
}
