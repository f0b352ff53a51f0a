package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CAM policies, congestion control and fading from a user's source file. */
class UserPoliciesTest {
    private static final String PAIR = "duration: 10 s\nchannel: {model: free-space}\n" + Ran.parked(2, 100);

    @TempDir
    Path folder;

    private String model(String kind, String body) throws IOException {
        return "{model: '" + Files.writeString(folder.resolve("Mine.java"), """
                import roadwave.facilities.*;
                import roadwave.phy.*;
                public record Mine() implements %s { %s }
                """.formatted(kind, body)) + "'}";
    }

    private String policy(String decision) throws IOException {
        return "cam=" + model("CamPolicy", "public Decision decide(Sender own) { return " + decision + "; }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ieee80211p", "nr-v2x"})
    void aPolicySetsTheRateAndThePowerFromWhatItHears(String access) throws IOException {
        Ran run = Ran.of(
                PAIR + "warmup: 1 s\nrecord: [frames]\naccess: " + access,
                policy("own.neighbours().isEmpty() ? Decision.send(0.1) : Decision.send(0.2, own.txPowerDbm() - 7)"));

        assertThat(run.metric("cams_sent")).isCloseTo(90, within(2.0));
        assertThat(run.metric("inter_reception_time_s.p50")).isCloseTo(0.2, within(0.011));
        assertThat(run.rows("frames.csv"))
                .filteredOn(row -> row.number("time_s") > 1)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("rx_power_dbm") + row.number("path_loss_db"))
                        .isCloseTo(13, within(0.01)));
    }

    /** Each aims at a load of 0.1, which takes 158 frames of 632 µs a second between them. */
    @Test
    void aPolicySeesTheBusyRatio() throws IOException {
        String aiming = """
                public Decision decide(Sender own) { throw new IllegalStateException(); }
                public CamPolicy forOneStation() {
                    double[] rateHz = {10};
                    return own -> Decision.send(1 / (rateHz[0] += 5 * (0.1 - own.busyRatio())));
                }
                """;

        assertThat(Ran.of(PAIR, "duration=60 s", "warmup=50 s", "cam=" + model("CamPolicy", aiming))
                        .metric("cbr_etsi"))
                .isCloseTo(0.1, within(0.003));
    }

    @Test
    void aPolicyCannotExceedTheRadiosPower() {
        assertThatThrownBy(() -> Ran.of(PAIR, policy("Decision.send(0.1, 21)")))
                .hasMessageContaining("at most its txPower of 20.0 dBm");
    }

    @Test
    void congestionControlSpacesFramesByTheirAirtime() throws IOException {
        String dutyCycle = """
                public Gate newGate() {
                    return new Gate() {
                        double waitS;
                        public void measured(double busyRatio, double sinceFrameS) {}
                        public void passed(double airtimeS) { waitS = 500 * airtimeS; }
                        public double intervalS() { return waitS; }
                    };
                }
                """;

        assertThat(Ran.of(PAIR, "dcc=" + model("CongestionControl", dutyCycle)).metric("inter_reception_time_s.mean"))
                .isCloseTo(500 * 632e-6, within(1e-4));
    }

    @Test
    void fadingDrawsAnewForEachFrame() throws IOException {
        String onOff =
                "public double gain(Link link) { return link.distanceM() < 99 || (link.frameSeed() & 3) != 0 ? 4.0 / 3 : 0; }";

        assertThat(Ran.of(PAIR, "duration=200 s", "channel.fading=" + model("FadingModel", onOff))
                        .metric("pdr"))
                .isCloseTo(0.75, within(4 * Math.sqrt(0.75 * 0.25 / 4000)));
    }

    @Test
    void aModelThatGivesNothingIsNamed() {
        assertThatThrownBy(() -> Ran.of(PAIR, policy("null"))).hasMessageContaining("Mine returned null from decide");
        assertThatThrownBy(() ->
                        Ran.of(PAIR, "dcc=" + model("CongestionControl", "public Gate newGate() { return null; }")))
                .hasMessageContaining("Mine made no gate");
    }

    @Test
    void aGainInDecibelsIsRefused() {
        assertThatThrownBy(() -> Ran.of(
                        PAIR, "channel.fading=" + model("FadingModel", "public double gain(Link link) { return -3; }")))
                .hasMessageContaining("not dB");
    }

    @Test
    void aReceptionGivesTheDistanceBetweenTheAntennas() throws IOException {
        String noting =
                "public void start(Node node) { node.onCam(cam -> node.observe(\"distance_m\", cam.distanceM())); }";
        Ran run = Ran.of(
                "duration: 1 s\nrecord: [frames]\nvehicles: [{id: a, type: truck}, {id: b, x: 50 m, y: 9 m, heading: 200 deg}]",
                "applications=[" + model("Application", noting) + "]");

        assertThat(run.metric("app.distance_m.p50"))
                .isCloseTo(run.rows("frames.csv").get(0).number("distance_m"), within(0.01));
    }
}
