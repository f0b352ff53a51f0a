package roadwave.scenarios.internal.notes;

import roadwave.engine.internal.Time;
import roadwave.facilities.internal.cam.EtsiCams;
import roadwave.facilities.internal.cam.PeriodicCams;
import roadwave.facilities.internal.cam.PoissonCams;
import roadwave.facilities.internal.dcc.AdaptiveControl;
import roadwave.facilities.internal.dcc.ReactiveControl;
import roadwave.facilities.internal.dcc.StandardControl;
import roadwave.input.internal.Binder;
import roadwave.mac80211p.internal.Ieee80211bd;
import roadwave.phy.internal.access.Waveform;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.CamSizes;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on {@code cam}, {@code dcc} and {@code mac}. */
record SendingNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    private static final EtsiCams PLAIN_ETSI = Binder.parse("{}", EtsiCams.class);
    private static final AdaptiveControl PLAIN_LIMERIC = Binder.parse("{}", AdaptiveControl.class);

    void write() {
        Section cam = notes.top().section("cam");
        Section mac = notes.top().section("mac");
        if (!new Senders(settings, roster).mayUnicast()) {
            mac.idle("nothing sends unicasts", "retries");
        }
        if (settings.dcc() instanceof AdaptiveControl limeric && limeric.minDutyCycle() == limeric.maxDutyCycle()) {
            notes.section("dcc", limeric, PLAIN_LIMERIC)
                    .idleBut("minDutyCycle equals maxDutyCycle", "minDutyCycle", "maxDutyCycle");
        }
        if (!roster.sendsCams()) {
            cam.idleBut("cam.model is none");
            mac.idle("it is that of CAMs, and cam.model is none", "accessCategory");
            return;
        }
        if (!settings.cam().sizes().isEmpty()) {
            cam.idle("cam.sizes replaces it", "size");
        }
        if (settings.cam().policy() instanceof PoissonCams) {
            cam.idle("Poisson CAMs fall at random already", "jitter");
        } else if (settings.cam().jitterNs() > settings.cam().periodNs()) {
            cam.remark("jitter", "is cut to one period of the CAMs");
        }
        settings.cam().phaseNs().ifPresent(phaseNs -> notes.startsTooLate("cam.phase", Time.toSeconds(phaseNs)));
        if (settings.cam().policy() instanceof EtsiCams etsi) {
            triggers(notes.section("cam", etsi, PLAIN_ETSI));
        }
        roster.senderWaveforms().forEach(this::pace);
        if (settings.cam().policy() instanceof PoissonCams && settings.dcc() instanceof StandardControl) {
            notes.add(
                    "dcc holds back CAMs that come close together, so they are fewer than cam.rate and no longer Poisson");
        } else if (settings.dcc() instanceof ReactiveControl reactive && !roster.maySendMessages()) {
            lightLoad(reactive);
        }
    }

    private void triggers(Section cam) {
        if (roster.isParked()) {
            cam.idleBut("nothing moves");
        } else if (roster.isScripted()) {
            cam.idle("listed vehicles keep their heading and speed", "headingChange", "speedChange");
        }
    }

    private void pace(Waveform waveform) {
        long periodNs = settings.cam().periodNs();
        var sizes = new CamSizes(settings.cam());
        // The adaptive rule may leave out all copies.
        int spared = settings.access() instanceof Ieee80211bd bd && bd.adaptive() ? 1 + bd.mostRepetitions() : 1;
        if (settings.cam().policy() instanceof PeriodicCams || settings.cam().policy() instanceof PoissonCams) {
            double gateNs = settings.dcc() instanceof StandardControl dcc
                    ? sizes.mean(bytes -> (double) dcc.shortestIntervalNs(waveform.airtimeNs(bytes) / spared))
                    : 0;
            double airtimeNs = sizes.mean(bytes -> (double) waveform.airtimeNs(bytes) / spared);
            if (Time.toSeconds(periodNs) > notes.durationS()) {
                notes.top().section("cam").remark("rate", "gives under one CAM in the run, so some radios send none");
            } else if ((double) periodNs < gateNs) {
                notes.add("cam.rate is never reached: dcc lets at most " + hertz(gateNs) + " through");
            } else if ((double) periodNs < airtimeNs) {
                notes.add("cam.rate is never reached on air: these frames fill the channel at " + hertz(airtimeNs));
            }
        }
        if (settings.dcc() instanceof ReactiveControl reactive
                && reactive.shortFrames()
                && waveform.airtimeNs(sizes.bytes().getMax()) > ReactiveControl.LONGEST_SHORT_FRAME_NS) {
            notes.add("dcc.shortFrames is meant for airtimes up to 0.5 ms, and CAMs take longer");
        }
    }

    private void lightLoad(ReactiveControl reactive) {
        var sizes = new CamSizes(settings.cam());
        long airtimeNs = roster.senderWaveforms().stream()
                .mapToLong(waveform -> waveform.airtimeNs(sizes.bytes().getMax()))
                .max()
                .orElse(0);
        if (reactive.staysRelaxed(roster.mostRadios(), airtimeNs)) {
            notes.add("dcc never leaves its first state: so few radios cannot load the channel enough");
        }
    }

    private static String hertz(double intervalNs) {
        return Numbers.brief(Time.SECOND_NS / intervalNs) + " Hz";
    }
}
