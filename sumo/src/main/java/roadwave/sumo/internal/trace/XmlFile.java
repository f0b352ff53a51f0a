package roadwave.sumo.internal.trace;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;
import roadwave.input.internal.text.Typed;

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

    String text(String attribute) {
        String value = textOr(attribute, "");
        if (value.isEmpty()) {
            throw error("<" + name() + "> has no " + attribute);
        }
        return value;
    }

    double number(String attribute) {
        return number(attribute, text(attribute));
    }

    double numberOr(String attribute, double ifAbsent) {
        String value = textOr(attribute, "");
        return value.isEmpty() ? ifAbsent : number(attribute, value);
    }

    double number(String attribute, String value) {
        try {
            return Typed.number(value, false);
        } catch (NumberFormatException e) {
            throw error(attribute + ": " + e.getMessage());
        }
    }

    InputException error(String problem) {
        return new InputException(file, xml.getLocation().getLineNumber(), problem);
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
