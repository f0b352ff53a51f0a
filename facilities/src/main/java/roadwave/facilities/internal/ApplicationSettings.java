package roadwave.facilities.internal;

import java.util.List;
import roadwave.facilities.Application;
import roadwave.input.Setting;

/** One application of a scenario, and where it runs. */
public record ApplicationSettings(
        @Setting(inline = true, doc = "The application.") Application application,

        @Setting(orElse = "[]", doc = "Ids that run it, where p.* matches a prefix; every radio by default.")
        List<String> nodes) {}
