package roadwave.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder with a SUMO config for the examples' highway, or for another of their networks. */
record SumoFolder(Path path) {
    static final String CARS =
            "<flow id='f' begin='0' number='3' period='1' departSpeed='max'><route edges='east'/></flow>";

    /** Skips the test without SUMO, except in the validation profile. */
    static void assumeSumo() {
        Installed.assume("sumo");
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        return Files.writeString(path.resolve(name), text);
    }

    /** Writes the config with more elements, and returns a scenario of 5 s. */
    Path scenario(String routes, String moreConfig) throws IOException {
        return scenario(Ran.EXAMPLES.resolve("sumo/highway.net.xml"), routes, moreConfig);
    }

    Path scenario(Path network, String routes, String moreConfig) throws IOException {
        write("r.xml", "<routes><vType id='DEFAULT_VEHTYPE' sigma='0' speedDev='0'/>" + routes + "</routes>");
        write(
                "c.sumocfg",
                "<configuration><net-file value='" + network + "'/><route-files value='r.xml'/>" + moreConfig
                        + "</configuration>");
        return write("s.yaml", "duration: 5 s\nsumo: {config: c.sumocfg}");
    }
}
