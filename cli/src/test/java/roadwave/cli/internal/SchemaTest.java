package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import roadwave.scenarios.internal.schema.ScenarioSchema;

/** The schema as an independent validator reads it. */
class SchemaTest {
    private final JsonSchema schema =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(ScenarioSchema.json());

    private Set<?> complaints(String yaml) {
        return schema.validate(new ObjectMapper().valueToTree(new Yaml().load(yaml)));
    }

    @Tag("validation")
    @ParameterizedTest
    @MethodSource("roadwave.cli.internal.CommandTest#examples")
    void acceptsEveryExampleAsTypedAndAsResolved(String name) throws IOException {
        Path example = Shell.ROOT.resolve("examples/" + name + ".yaml");

        assertThat(complaints(Files.readString(example))).isEmpty();
        assertThat(complaints(Shell.roadwave("check", example).out())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "durration: 1 s",
                "duration: 5",
                "channel: {model: free-space, exponent: 2}",
                "platoons: [{controller: {model: acc, gap: 5 m}}]",
                "mac: {drop: middle}"
            })
    void rejectsWhatTheParserRejects(String yaml) {
        assertThat(complaints(yaml)).isNotEmpty();
    }
}
