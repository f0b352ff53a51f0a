package roadwave.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.InputException;

class DocumentsTest {
    private static Tree parse(String text) {
        return Documents.parse(text, "s", Path.of(""));
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {a: &x {p: 1, q: 2}, b: {<<: *x, p: 3}}       | {a: {p: 1, q: 2}, b: {p: 3, q: 2}}
            [&x {p: 1}, &y {p: 2, q: 2}, {<<: [*x, *y]}]  | [{p: 1}, {p: 2, q: 2}, {p: 1, q: 2}]
            [&x 1, *x, &x 2, *x]                          | [1, 1, 2, 2]
            [~, null, 'null', !!str null, !!null x]       | [, , null, null, ]
            {'<<': 1}                                     | {<<: 1}
            """)
    void followsAliasesMergesAndNulls(String text, String meaning) {
        assertThat(parse(text).flow()).isEqualTo(meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: &x [*x]                | contains itself
            a: *nowhere               | has no anchor
            a: [{b: 1, b: 2}]         | s:1: a.0.b: repeated key
            a: !!java.io.File x       | is not allowed
            a: 1;---;b: 2             | s:2: not valid YAML or JSON: expected a single document
            a: 1;b: {<<: 2}           | s:2: b.<<: expected an alias of a section
            """)
    void namesTheFault(String lines, String message) {
        assertRefused(lines.replace(';', '\n'), message);
    }

    @Test
    void limitsDepthAlsoThroughAnAlias() {
        String deep = "[".repeat(40) + "]".repeat(40);

        assertThat(parse("[" + deep + "]").flow()).hasSize(82);
        assertRefused("[[" + deep + "]]", "nested deeper");
        assertRefused("[&x " + deep + ", [*x]]", "nested deeper");
    }

    @Test
    void limitsTheTextThatAliasesExpandTo() {
        assertRefused("[&x " + "x".repeat(100_000) + ", *x".repeat(400) + "]", "limit of 32 MB");
    }

    @Test
    void limitsAWordButNotALine() {
        assertRefused("a: 1\n# " + "x".repeat(1_100_000), "s:2: a word or comment is longer");
        assertThat(parse("word ".repeat(250_000)).flow()).hasSize(1_249_999);
    }
}
