package roadwave.scenarios.internal.settings;

import java.util.Optional;
import roadwave.facilities.Application;
import roadwave.facilities.internal.GeoSettings;
import roadwave.facilities.internal.RelayReport;
import roadwave.facilities.internal.den.BrakeLight;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.input.SettingException;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Waveform;

/** Refuses the messages that a scenario is known to send, and that its access technology cannot carry. */
public final class MessageSizes {
    private MessageSizes() {}

    public static void check(ScenarioSettings settings) {
        var roster = new Roster(settings);
        for (Waveform waveform : roster.senderWaveforms()) {
            if (roster.sendsCams()) {
                String key = settings.cam().sizes().isEmpty() ? "cam.size" : "cam.sizes";
                int bytes = new CamSizes(settings.cam()).bytes().getMax();
                require(waveform, key, bytes);
                if (roster.relays()) {
                    requireRoomForReport(waveform, key, bytes + RelayReport.BYTES);
                }
            }
            for (int entry = 0; entry < settings.applications().size(); entry++) {
                Application application = settings.applications().get(entry).application();
                String key = "applications." + entry + ".size";
                if (application instanceof BrakeLight light) {
                    require(waveform, key, light.sizeBytes() + GeoSettings.extraBytes(light.geoBroadcast()));
                } else if (application instanceof HazardWarning warning) {
                    require(waveform, key, warning.sizeBytes() + GeoSettings.extraBytes(warning.geoBroadcast()));
                }
            }
        }
    }

    private static void requireRoomForReport(Waveform waveform, String key, int bytes) {
        Optional<String> misfit = bytes > Packet.LARGEST_BYTES
                ? Optional.of("one frame carries at most " + Packet.LARGEST_BYTES + " B")
                : waveform.misfit(bytes);
        misfit.ifPresent(problem -> {
            throw new SettingException(
                    key, "leaves no room for the " + RelayReport.BYTES + " B that a platoon's relay adds: " + problem);
        });
    }

    private static void require(Waveform waveform, String key, int bytes) {
        waveform.misfit(bytes).ifPresent(problem -> {
            throw new SettingException(key, problem);
        });
    }
}
