package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import roadwave.input.internal.text.Typed;
import roadwave.input.internal.text.XmlFile;

/** The vTypes of SUMO's route and additional files. */
public final class TypeFiles {
    final Map<String, Size> sizes = new HashMap<>();
    final Set<String> pedestrians = new HashSet<>();
    final List<String> notes = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> unknownClasses = new TreeSet<>();
    private final Set<String> redefined = new TreeSet<>();
    private long count;

    public TypeFiles(List<Path> named) {
        for (Path file : named) {
            long before = count;
            files.addAll(XmlFile.walk(file, this::visit));
            if (count == before) {
                notes.add(file.getFileName() + ": has no vType");
            }
            if (!unknownClasses.isEmpty()) {
                notes.add(file.getFileName() + ": unknown vClass or refId " + Typed.quoteAll(unknownClasses)
                        + ", taken as a passenger car");
            }
            if (!redefined.isEmpty()) {
                notes.add(file.getFileName() + ": the last definition of " + Typed.quoteAll(redefined) + " counts");
            }
            unknownClasses.clear();
            redefined.clear();
        }
    }

    /** Also those that they include. */
    public List<Path> files() {
        return files;
    }

    private void visit(XmlFile xml) {
        if (!xml.name().equalsIgnoreCase("vType")) {
            return;
        }
        count++;
        String base = xml.textOr("refId", "");
        String vClass = xml.textOr("vClass", "").strip();
        String id = xml.textOr("id", "").isEmpty() && !base.isEmpty() ? base : xml.text("id");
        Size size = new Size(
                        xml.numberOr("length", Double.NaN),
                        xml.numberOr("width", Double.NaN),
                        xml.numberOr("height", Double.NaN))
                .orElse(usualSize(base, vClass));
        if (DoubleStream.of(size.lengthM(), size.widthM(), size.heightM())
                .anyMatch(sizeM -> sizeM <= 0 || sizeM > Size.LARGEST_M)) {
            throw xml.error("expected a length, width and height above 0 and up to " + (int) Size.LARGEST_M + " m");
        }
        Size earlier = sizes.put(id, size);
        if (earlier != null && !earlier.equals(size)) {
            redefined.add(id);
        }
        if (vClass.equalsIgnoreCase("pedestrian") || pedestrians.contains(base)) {
            pedestrians.add(id);
        }
    }

    private Size usualSize(String base, String vClass) {
        String name = base.isEmpty() ? vClass : base;
        Optional<Size> size = Optional.ofNullable(sizes.get(base)).or(() -> VehicleClasses.find(name));
        if (size.isEmpty() && !name.isEmpty()) {
            unknownClasses.add(name);
        }
        return size.orElse(VehicleClasses.PASSENGER);
    }
}
