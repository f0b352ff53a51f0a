package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;
import roadwave.input.internal.text.Omissions;
import roadwave.input.internal.text.Typed;
import roadwave.input.internal.text.XmlFile;

/** SUMO's floating car data as XML. */
final class FcdXml implements StepSource {
    private static final Set<String> READ = Set.of("id", "type", "x", "y", "z", "angle", "speed", "acceleration");
    private static final int MOST_UNUSED = 100;

    private final XmlFile xml;
    private final Function<String, InputException> error;
    private final Omissions omissions = new Omissions();
    private final Set<String> unusedAttributes = new TreeSet<>();
    private int attributeCount;
    private boolean isInRoot;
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
                open.add(xml.text("id"), sample(TraceTypes.DEFAULT, xml.number("x"), xml.number("y")), error);
                lookOverAttributes();
            } else if (xml.name().equals("person") && open != null) {
                open.addPerson(
                        xml.text("id"),
                        sample(TraceTypes.DEFAULT_PERSON, xml.numberOr("x", Double.NaN), xml.numberOr("y", Double.NaN))
                                .checked(error));
            } else if (xml.name().equals("timestep")) {
                Step finished = open;
                open = new Step(TraceTime.parseNs(xml.text("time"), error));
                if (finished != null) {
                    if (open.timeNs() <= finished.timeNs()) {
                        throw xml.error(TraceTime.reversed(open.timeNs(), finished.timeNs()));
                    }
                    return finished;
                }
            } else if (isInRoot) {
                omissions.add(Typed.quote(xml.name()) + " element(s)", xml.line());
            }
            isInRoot = true;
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

    @Override
    public List<String> notes() {
        var notes = new ArrayList<>(omissions.notes());
        if (!unusedAttributes.isEmpty()) {
            notes.add("attributes not used: " + Typed.quoteAll(unusedAttributes));
        }
        return notes;
    }

    private Sample sample(String defaultType, double x, double y) {
        return new Sample(
                xml.textOr("type", defaultType),
                x,
                y,
                xml.numberOr("z", Double.NaN),
                xml.numberOr("angle", Double.NaN),
                xml.numberOr("speed", Double.NaN),
                xml.numberOr("acceleration", Double.NaN),
                Size.UNKNOWN);
    }

    /** Rows with as many attributes as the one before nearly always have the same, and a large file has millions. */
    private void lookOverAttributes() {
        if (xml.attributeCount() != attributeCount && unusedAttributes.size() < MOST_UNUSED) {
            attributeCount = xml.attributeCount();
            xml.attributes().stream()
                    .filter(name -> !READ.contains(name)
                            && !TraceFields.NEEDLESS
                                    .matcher(Typed.essence(name))
                                    .matches())
                    .forEach(unusedAttributes::add);
        }
    }
}
