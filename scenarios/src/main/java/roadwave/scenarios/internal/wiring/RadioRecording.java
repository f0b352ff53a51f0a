package roadwave.scenarios.internal.wiring;

import java.util.HashMap;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.access.Waveform;
import roadwave.results.internal.radio.BusyRatioRecorder;
import roadwave.results.internal.radio.CamRecorder;
import roadwave.results.internal.radio.EventFile;
import roadwave.results.internal.radio.FrameLog;
import roadwave.results.internal.radio.GeoRecorder;
import roadwave.results.internal.radio.LinkLog;
import roadwave.results.internal.radio.MessageLog;
import roadwave.results.internal.radio.MessageRecorder;
import roadwave.results.internal.radio.PairLog;
import roadwave.results.internal.radio.RelayRecorder;
import roadwave.results.internal.radio.VehicleCount;
import roadwave.results.internal.radio.WarningRecorder;
import roadwave.scenarios.internal.settings.Recording;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Attaches the recorders of the radio layers. */
final class RadioRecording {
    private RadioRecording() {}

    static void install(RunContext run) {
        ScenarioSettings settings = run.settings();
        RadioStack radio = run.radio();
        run.fleet().addListener(run.add(new VehicleCount()));

        PairLog pairLog = settings.records(Recording.PAIRS) ? run.add(new PairLog(run.output())) : null;
        CamRecorder cams = run.add(new CamRecorder(
                run.scheduler(), run.cores(), settings.metrics(), run.window(), radio.network()::sendsCams, pairLog));
        run.fleet().addListener(cams);
        radio.network().addListener(cams);

        run.fleet()
                .addListener(run.add(
                        new BusyRatioRecorder(run.scheduler(), radio.access(), run.window(), settings.metrics())));
        MessageRecorder messages = run.add(new MessageRecorder(run.scheduler(), run.window()));
        radio.network().addListener(messages);
        WarningRecorder warnings = run.add(new WarningRecorder(run.scheduler(), run.window(), messages, run::note));
        radio.network().addListener(warnings);
        run.fleet().addListener(warnings);
        if (!settings.applications().isEmpty()) {
            GeoRecorder geo = run.add(
                    new GeoRecorder(run.scheduler(), run.window(), settings.metrics(), run.output(), run::note));
            radio.network().addListener(geo);
            run.fleet().addListener(geo);
        }
        if (new Roster(settings).relays()) {
            var waveforms = new HashMap<VehicleType.Radio, Waveform>();
            RelayRecorder relays = run.add(new RelayRecorder(
                    run.scheduler(),
                    radio.access(),
                    run.window(),
                    vehicle -> waveforms.computeIfAbsent(vehicle.type().radio(), settings::waveformOf),
                    run::note));
            radio.network().addListener(relays);
            radio.access().addListener(relays);
        }
        if (run.output().keepsTables()) {
            radio.access()
                    .addListener(run.add(new LinkLog(
                            settings.metrics().link(), settings.hearing().sensitivityDbm(), run.output())));
        }

        if (settings.records(Recording.FRAMES)) {
            radio.access().addListener(run.add(new FrameLog(run.output())));
        }
        if (settings.records(Recording.MESSAGES)) {
            MessageLog log = run.add(new MessageLog(run.scheduler(), radio.access(), run.output()));
            radio.network().addListener(log);
            radio.access().addListener(log);
        }
        if (settings.records(Recording.EVENTS)) {
            run.scheduler().logTo(run.add(new EventFile(run.output())));
        }
    }
}
