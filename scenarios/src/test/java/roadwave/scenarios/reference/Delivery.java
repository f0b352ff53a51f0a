package roadwave.scenarios.reference;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import roadwave.scenarios.reference.Logs.Cam;

/** What became of the CAMs. */
final class Delivery {
    private Delivery() {}

    static Map<String, Bounds> metrics(Logs logs) {
        List<Cam> cams = logs.radios().stream()
                .flatMap(sender -> measuredCams(logs, sender).stream())
                .toList();
        long sent = cams.stream().filter(cam -> cam.sent).count();
        return Map.of(
                "cams_sent", Bounds.exactly(sent),
                "cams_dropped", Bounds.exactly(cams.size() - sent),
                "pdr",
                        Bounds.ratio(
                                lean -> offers(logs, lean, (cam, receiver) -> cam.receivers.contains(receiver)),
                                lean -> offers(logs, lean, (cam, receiver) -> true)));
    }

    private static long offers(Logs logs, Lean lean, BiPredicate<Cam, String> counts) {
        return Pair.all(logs).stream()
                .mapToLong(pair -> measuredCams(logs, pair.sender()).stream()
                        .filter(cam -> pair.isWithin(logs.scenario.rangeM, cam.generatedS, lean))
                        .filter(cam -> counts.test(cam, pair.receiver().id))
                        .count())
                .sum();
    }

    private static List<Cam> measuredCams(Logs logs, Track sender) {
        return logs.cams(sender.id).stream()
                .filter(cam -> logs.scenario.measured.contains(cam.generatedS))
                .toList();
    }
}
