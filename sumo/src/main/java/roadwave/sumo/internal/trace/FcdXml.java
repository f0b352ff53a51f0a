package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;

/** SUMO's floating car data as XML. Containers are passed over. */
final class FcdXml implements StepSource {
    private final XmlFile xml;
    private final Function<String, InputException> error;
    private @Nullable Step open;
    private boolean ended;

    FcdXml(Path file) {
        xml = new XmlFile(file);
        error = xml::error;
    }

    @Override
    public @Nullable Step next() {
        while (!ended && xml.next()) {
            if (xml.name().equals("vehicle")) {
                if (open == null) {
                    throw xml.error(
                            "a <vehicle> stands outside any <timestep>; expected what SUMO's --fcd-output writes");
                }
                open.add(
                        xml.text("id"),
                        new Sample(
                                xml.textOr("type", TraceTypes.DEFAULT),
                                xml.number("x"),
                                xml.number("y"),
                                xml.numberOr("angle", Double.NaN),
                                xml.numberOr("speed", Double.NaN),
                                xml.numberOr("acceleration", Double.NaN)),
                        error);
            } else if (xml.name().equals("person") && open != null) {
                open.addPerson(xml.text("id"), person());
            } else if (xml.name().equals("timestep")) {
                Step finished = open;
                open = new Step(TraceTime.parseNs(xml.text("time"), error));
                if (finished != null) {
                    if (open.timeNs() <= finished.timeNs()) {
                        throw xml.error(TraceTime.reversed(open.timeNs(), finished.timeNs()));
                    }
                    return finished;
                }
            }
        }
        Step last = open;
        open = null;
        ended = true;
        return last;
    }

    @Override
    public void close() {
        xml.close();
    }

    private Sample person() {
        return new Sample(
                xml.textOr("type", TraceTypes.DEFAULT_PERSON),
                xml.numberOr("x", Double.NaN),
                xml.numberOr("y", Double.NaN),
                xml.numberOr("angle", Double.NaN),
                xml.numberOr("speed", Double.NaN),
                Double.NaN);
    }
}
