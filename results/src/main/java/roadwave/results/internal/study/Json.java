package roadwave.results.internal.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;

/** The JSON files of a study, the same on every system. */
public final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static String text(JsonNode node) {
        var printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return MAPPER.writer(printer).writeValueAsString(node) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Empty for a file that is missing, cut, or without the field that marks its kind. One that a later release wrote is
     * refused.
     */
    static Optional<JsonNode> readWhole(Path file, String field) {
        return readWhole(file, field, Manifest.FORMAT);
    }

    static Optional<JsonNode> readWhole(Path file, String field, int latestFormat) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            JsonNode root = MAPPER.readTree(in);
            if (root.has(field) && root.path("format").asInt() > latestFormat) {
                throw laterFormat(file, root.path("format").asText(), latestFormat);
            }
            return Optional.of(root).filter(json -> json.has(field));
        } catch (JsonProcessingException | CharConversionException | NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    static InputException laterFormat(Path file, String format, int latestFormat) {
        return new InputException(
                file + ": has format '" + format + "', and this Roadwave reads format " + latestFormat);
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
