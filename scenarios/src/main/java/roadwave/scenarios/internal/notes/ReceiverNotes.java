package roadwave.scenarios.internal.notes;

import java.util.List;
import java.util.stream.IntStream;
import roadwave.mac80211p.internal.Ieee80211bd;
import roadwave.mac80211p.internal.LoneBroadcast;
import roadwave.phy.internal.channel.NoFading;
import roadwave.phy.internal.medium.ErrorModel;
import roadwave.phy.internal.medium.RadioSettings;
import roadwave.phy.internal.medium.TableErrors;
import roadwave.phy.internal.medium.ThresholdErrors;
import roadwave.phy.internal.medium.WilabErrors;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.CamSizes;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the levels of {@code radio}, of which the strictest hides the others. */
final class ReceiverNotes {
    private static final double NEGLIGIBLE_DELIVERY = 1e-6;
    private static final double ROUNDING_DB = 1e-9;
    private static final double NOTABLE_DB = 0.5;
    private static final double STEP_DB = 0.01;
    private static final int MOST_STEPS = 4000;

    private final ScenarioSettings settings;
    private final Roster roster;
    private final Notes notes;
    private final RadioSettings given;
    private final Section radio;

    ReceiverNotes(ScenarioSettings settings, Roster roster, Notes notes) {
        this.settings = settings;
        this.roster = roster;
        this.notes = notes;
        given = settings.radio();
        radio = notes.top().section("radio");
    }

    static boolean treatsRatesAlike(ErrorModel errors) {
        return errors instanceof ThresholdErrors
                || (errors instanceof TableErrors table && table.over() == TableErrors.Axis.SINR);
    }

    void write() {
        sensitivity();
        errors();
        if (given.errors() instanceof WilabErrors) {
            wilab();
        }
        if (given.errors() instanceof WilabErrors || settings.access() instanceof Ieee80211bd) {
            hiddenDecoding();
        }
        if (roster.mostRadios() == 2) {
            radio.idle("with two radios, no frame meets another at a receiver", "captureSinr");
        } else if (given.captureSinrDb().orElse(Double.POSITIVE_INFINITY) < given.detectionSinrDb()) {
            radio.remark(
                    "captureSinr",
                    "acts as " + decibels(given.detectionSinrDb()) + ": a frame needs detectionSinr to take the lock");
        }
    }

    private void sensitivity() {
        if (given.sensitivityDbm() < given.detectionLimitDbm() - ROUNDING_DB) {
            radio.remark(
                    "sensitivity",
                    "does not limit reception: noiseFloor and detectionSinr set the limit, at "
                            + Notes.level(given.detectionLimitDbm()));
        } else if (radio.isChanged("sensitivity") && roster.sendsCams() && decodesNothingAt(given.sensitivityDbm())) {
            radio.remark(
                    "sensitivity",
                    "does not limit the range: noiseFloor and radio.errors let no CAM through at that level");
        }
        boolean judgesByDetection = given.errors() instanceof ThresholdErrors threshold
                && threshold.sinrDb().isEmpty();
        if (given.detectionLimitDbm() < given.sensitivityDbm() - ROUNDING_DB && roster.mostRadios() == 2) {
            String reason =
                    "with two radios, every frame that reaches the sensitivity clears the noise by detectionSinr";
            radio.idle(reason, "detectionSinr");
            if (judgesByDetection) {
                radio.idle(reason, "noiseFloor");
            }
        }
    }

    private boolean decodesNothingAt(double levelDbm) {
        var sizes = new CamSizes(settings.cam());
        return roster.senderWaveforms().stream()
                .allMatch(waveform ->
                        sizes.mean(bytes -> waveform.delivery(levelDbm + ROUNDING_DB, bytes)) < NEGLIGIBLE_DELIVERY);
    }

    private void errors() {
        if (given.errors() instanceof ThresholdErrors threshold
                && threshold.sinrDb().orElse(Double.POSITIVE_INFINITY) < given.detectionSinrDb()) {
            notes.add("radio.errors.sinr does not limit the range: a frame first needs the detectionSinr of "
                    + decibels(given.detectionSinrDb()));
        }
        if (treatsRatesAlike(given.errors()) && usesBitrate()) {
            radio.remark(
                    "bitrate", "changes the airtime but not the range: these radio.errors treat all bitrates alike");
        }
    }

    private boolean usesBitrate() {
        return !(settings.access() instanceof Ieee80211bd bd) || bd.mostRepetitions() > 0;
    }

    private void wilab() {
        if (!(settings.channel().fadingModel() instanceof NoFading)) {
            notes.add("channel.fading counts twice: WiLab's curve in radio.errors already holds fast fading");
        }
        for (LoneBroadcast broadcast : broadcasts()) {
            if (usesBitrate() && broadcast.format().rate() != WilabErrors.RATE) {
                notes.add("radio.errors is WiLab's curve for 6 Mbit/s, so it gives the wrong range at "
                        + broadcast.format().name());
            }
        }
    }

    /** A kinder curve, a code's gain and combining all act only on frames that are locked on to. */
    private void hiddenDecoding() {
        var sizes = new CamSizes(settings.cam());
        double limitDbm = given.lockLimitDbm();
        for (LoneBroadcast broadcast : broadcasts()) {
            double hiddenDb = IntStream.rangeClosed(1, MOST_STEPS)
                    .mapToDouble(step -> step * STEP_DB)
                    .takeWhile(underDb ->
                            sizes.mean(bytes -> broadcast.decoding(limitDbm - underDb + ROUNDING_DB, bytes)) >= 0.5)
                    .max()
                    .orElse(0);
            if (hiddenDb >= NOTABLE_DB) {
                notes.add("radio.sensitivity and radio.detectionSinr hide " + decibels(hiddenDb)
                        + " of the link budget at " + broadcast.name() + ": no frame under " + Notes.level(limitDbm)
                        + " is locked on to, though half could be decoded at " + Notes.level(limitDbm - hiddenDb));
            }
        }
    }

    private List<LoneBroadcast> broadcasts() {
        return roster.senderWaveforms().stream()
                .filter(LoneBroadcast.class::isInstance)
                .map(LoneBroadcast.class::cast)
                .toList();
    }

    private static String decibels(double ratioDb) {
        return Numbers.brief(ratioDb) + " dB";
    }
}
