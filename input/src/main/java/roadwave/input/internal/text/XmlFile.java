package roadwave.input.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import roadwave.input.InputException;

/** The elements of an XML file, one after the other. It reads no DTD, and so no entity and no other file. */
public final class XmlFile implements AutoCloseable {
    private static final int DEEPEST = 100;
    private static final int LONGEST_ATTRIBUTE = 1 << 24;

    private final Path file;
    private final Reader text;
    private final XMLStreamReader xml;
    private boolean isAtUnreadTag;

    public XmlFile(Path file) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newFactory();
        Map.of(
                        XMLInputFactory.SUPPORT_DTD,
                        false,
                        XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES,
                        false,
                        XMLInputFactory.IS_NAMESPACE_AWARE,
                        false,
                        "com.ctc.wstx.lazyParsing",
                        false,
                        "com.ctc.wstx.maxElementDepth",
                        DEEPEST,
                        "com.ctc.wstx.maxAttributeSize",
                        LONGEST_ATTRIBUTE)
                .forEach(factory::setProperty);
        try {
            text = TextFiles.open(file);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            close();
            throw new InputException(file, 1, damaged(e));
        }
    }

    /** Visits every element, and those of the files that SUMO's {@code <include>} names. Returns all files read. */
    public static List<Path> walk(Path file, Consumer<XmlFile> visitor) {
        var files = new LinkedHashSet<Path>();
        walk(file.toAbsolutePath().normalize(), visitor, files, 0);
        return List.copyOf(files);
    }

    private static void walk(Path file, Consumer<XmlFile> visitor, Set<Path> files, int depth) {
        if (!files.add(file)) {
            return;
        }
        try (var xml = new XmlFile(file)) {
            while (xml.next()) {
                if (!xml.name().equals("include")) {
                    visitor.accept(xml);
                } else if (depth == DEEPEST) {
                    throw xml.error("files include each other more than " + DEEPEST + " deep");
                } else {
                    walk(xml.included(), visitor, files, depth + 1);
                }
            }
        }
    }

    private Path included() {
        try {
            Path other = file.resolveSibling(text("href")).normalize();
            if (!Files.isRegularFile(other)) {
                throw error("<include>: no such file: " + other);
            }
            return other;
        } catch (InvalidPathException e) {
            throw error("<include>: " + Typed.quote(text("href")) + " is not a file name here");
        }
    }

    /** Moves to the next start tag; false at the end of the file. */
    public boolean next() {
        if (isAtUnreadTag) {
            isAtUnreadTag = false;
            return true;
        }
        try {
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new InputException(
                    file, (e.getLocation() == null ? xml.getLocation() : e.getLocation()).getLineNumber(), damaged(e));
        }
    }

    /** The text between this start tag and the next tag. Read the name and attributes first. */
    public String content() {
        var content = new StringBuilder();
        try {
            while (xml.next() != XMLStreamConstants.END_ELEMENT && !xml.isStartElement()) {
                content.append(xml.isCharacters() ? xml.getText() : "");
            }
        } catch (XMLStreamException e) {
            throw error(damaged(e));
        }
        isAtUnreadTag = xml.isStartElement();
        return content.toString();
    }

    public String name() {
        return xml.getLocalName();
    }

    public String textOr(String attribute, String ifAbsent) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), ifAbsent);
    }

    public String text(String attribute) {
        String value = textOr(attribute, "");
        if (value.isEmpty()) {
            throw error("<" + name() + "> has no " + attribute);
        }
        return value;
    }

    public double number(String attribute) {
        return number(attribute, text(attribute));
    }

    public double numberOr(String attribute, double ifAbsent) {
        String value = textOr(attribute, "");
        return value.isEmpty() ? ifAbsent : number(attribute, value);
    }

    public double number(String attribute, String value) {
        try {
            return Typed.number(value, false);
        } catch (NumberFormatException e) {
            throw error(attribute + ": " + e.getMessage());
        }
    }

    public int attributeCount() {
        return xml.getAttributeCount();
    }

    public List<String> attributes() {
        return IntStream.range(0, attributeCount())
                .mapToObj(xml::getAttributeLocalName)
                .toList();
    }

    public long line() {
        return xml.getLocation().getLineNumber();
    }

    public InputException error(String problem) {
        return new InputException(file, line(), problem);
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static String damaged(XMLStreamException cause) {
        return "the XML is cut off or damaged: "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }
}
