package roadwave.facilities.internal.dcc;

import java.util.List;
import roadwave.engine.internal.Time;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/**
 * Five states, each with a least interval between frames. A station moves at most one state per sample.
 *
 * <p>Source: ETSI TS 102 687 V1.2.1, Annex A, as Vanetza implements it.
 */
@ModelName(value = "reactive", doc = "The reactive state machine of ETSI TS 102 687.")
public record ReactiveControl(
        @Setting(orElse = "false", doc = "Uses Table A.2, for airtimes up to 0.5 ms, in place of Table A.1.")
        boolean shortFrames)
        implements StandardControl {

    /** The longest airtime that Table A.2 is meant for. */
    public static final long LONGEST_SHORT_FRAME_NS = 500 * Time.MICROSECOND_NS;

    private record State(double fromBusyRatio, int offMs) {}

    private static final List<State> TABLE_A1 = List.of(
            new State(0, 100), new State(0.3, 200), new State(0.4, 400), new State(0.5, 500), new State(0.6, 1000));
    private static final List<State> TABLE_A2 = List.of(
            new State(0, 50), new State(0.3, 100), new State(0.4, 200), new State(0.5, 250), new State(0.65, 1000));

    @Override
    public long shortestIntervalNs(long airtimeNs) {
        return states().get(0).offMs() * Time.MILLISECOND_NS;
    }

    /** Whether that many stations, all sending as often as the first state lets them, stay under the second's load. */
    public boolean staysRelaxed(long stations, long airtimeNs) {
        // One frame more may reach into a sample from the one before.
        long framesPerSample = Gatekeeper.SAMPLE_PERIOD_NS / shortestIntervalNs(airtimeNs) + 1;
        return (double) (stations * framesPerSample * airtimeNs) / Gatekeeper.SAMPLE_PERIOD_NS
                < states().get(1).fromBusyRatio();
    }

    private List<State> states() {
        return shortFrames ? TABLE_A2 : TABLE_A1;
    }

    @Override
    public Gate newGate() {
        List<State> states = states();
        return new Gate() {
            private int state;

            @Override
            public void measured(double busyRatio, double sinceFrameS) {
                if (state + 1 < states.size()
                        && busyRatio >= states.get(state + 1).fromBusyRatio()) {
                    state++;
                } else if (busyRatio < states.get(state).fromBusyRatio()) {
                    state--;
                }
            }

            @Override
            public double intervalS() {
                return states.get(state).offMs() / 1000.0;
            }
        };
    }
}
