package roadwave.facilities.internal.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import roadwave.facilities.Message;
import roadwave.facilities.Node;
import roadwave.facilities.internal.Stations;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;

/** Unicasts from v0 to v1, over a technology that acknowledges nothing. */
class UnicastTest {
    private static final String SLOW = "duration: 20 s\ncars: 3\ncam: {model: none}\nbus: {wait: 95 ms}\nretries: 3";
    /** Twice the bus's wait and its longest queue. */
    private static final double ROUND_TRIP_S = 0.2;

    private final List<Note> arrived = new ArrayList<>();
    private final List<Double> failedS = new ArrayList<>();

    private record Note(int number) implements Message {
        @Override
        public int sizeBytes() {
            return 100;
        }
    }

    @Test
    void aMessageAndItsAcknowledgementAreAllThatIsSent() {
        Stations run = send(1, 0);

        assertThat(arrived).hasSize(1);
        assertThat(run.offersS()).containsExactly(new double[] {1, 1.095}, within(0.001));
        assertThat(failedS).isEmpty();
    }

    @Test
    void withNoAnswerItIsRetriedAfterEachRoundTripAndThenFails() {
        Stations run = send(1, 0, "faults=[{model: outage}]");

        assertThat(run.offersS()).containsExactly(new double[] {1, 1.2, 1.4, 1.6}, within(1e-6));
        assertThat(failedS)
                .singleElement()
                .satisfies(timeS -> assertThat(timeS).isCloseTo(1 + 4 * ROUND_TRIP_S, within(1e-6)));
        assertThat(run.failures()).containsExactly(Failure.UNACKNOWLEDGED);
    }

    @Test
    void aDuplicateIsAcknowledgedButNotHandedUp() {
        Stations run = send(1, 0, "faults=[{model: outage, senders: [v1], to: 1.5 s}]");

        assertThat(arrived).hasSize(1);
        assertThat(run.offersS()).hasSize(2 * 3);
        assertThat(failedS).isEmpty();
    }

    @Test
    void underRandomLossTheSharesAreThoseOfIndependentAttempts() {
        int count = 4000;
        send(count, 0.05, "duration=210 s", "faults=[{model: loss, probability: 0.5}]");

        // Four attempts, each of which arrives one time in two and is answered one time in four.
        assertShare(count - arrived.size(), count, Math.pow(0.5, 4));
        assertShare(failedS.size(), count, Math.pow(0.75, 4));
        assertThat(arrived).doesNotHaveDuplicates();
    }

    @Test
    void aDelayFaultCausesNoRetry() {
        Stations run = send(1, 0, "faults=[{model: delay, delay: 2 s}]");

        assertThat(arrived).hasSize(1);
        assertThat(run.offersS()).hasSize(2);
        assertThat(failedS).isEmpty();
    }

    @Test
    void timeAtTheGateIsNoPartOfTheRoundTrip() {
        Stations run = send(20, 0, "dcc=reactive");

        // One passes and 16 may wait.
        assertThat(arrived).hasSize(17);
        assertThat(run.offersS()).hasSize(2 * 17);
        assertThat(run.offersS()[2 * 17 - 1]).isGreaterThan(1 + 4 * ROUND_TRIP_S);
        assertThat(run.failures()).hasSize(3).containsOnly(Failure.QUEUE_FULL);
        assertThat(failedS).hasSize(3);
    }

    @Test
    void anAttemptThatThePortDropsAtOnceEndsTheMessageAsDropped() {
        Stations run = send(1, 0, "bus.refusesFrom=1.05 s");

        assertThat(run.offersS()).as("message, answer and retry").hasSize(3);
        assertThat(run.failures()).containsExactly(Failure.CONGESTION_CONTROL);
        assertThat(failedS).hasSize(1);
    }

    @Test
    void aCamThatThePortDropsIsLostToCongestionControl() {
        Stations run = Stations.of("duration: 1 s\nbus: {refusesFrom: 0 s}");

        assertThat(run.camDrops()).isNotEmpty().hasSameSizeAs(run.cams()).containsOnly(Outcome.CONGESTION_CONTROL);
    }

    @Test
    void aMessageToOneThatLeavesFails() {
        Stations run = send(1, 0, "departure=1.05 s");

        assertThat(arrived).isEmpty();
        assertThat(run.failures()).containsExactly(Failure.UNACKNOWLEDGED);
    }

    @Test
    void aSenderThatLeavesFallsSilent() {
        Stations run = Stations.running(
                node -> {
                    if (node.id().equals("v1")) {
                        node.unicast("nobody", new Note(0), () -> failedS.add(node.timeS()));
                    }
                },
                SLOW,
                "departure=0.3 s");

        assertThat(run.offersS()).hasSize(2);
        assertThat(run.failures()).isEmpty();
        assertThat(failedS).isEmpty();
    }

    /** Sends from 1 s on. */
    private Stations send(int count, double periodS, String... changes) {
        return Stations.running(node -> start(node, node.id().equals("v0") ? count : 0, periodS), SLOW, changes);
    }

    private void start(Node node, int count, double periodS) {
        node.onMessage(Note.class, note -> arrived.add(note.content()));
        for (int number = 0; number < count; number++) {
            var note = new Note(number);
            node.after(1 + number * periodS, () -> node.unicast("v1", note, () -> failedS.add(node.timeS())));
        }
    }

    private static void assertShare(int hits, int trials, double expected) {
        double fourErrors = 4 * Math.sqrt(expected * (1 - expected) / trials);
        assertThat((double) hits / trials).isCloseTo(expected, within(fourErrors));
    }
}
