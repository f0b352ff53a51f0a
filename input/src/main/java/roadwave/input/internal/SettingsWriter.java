package roadwave.input.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;

/**
 * Writes a record of settings as YAML that binds to an equal record.
 *
 * @param fileName how a file is written: by its path, or by its content for a run's identity
 */
public record SettingsWriter(Models models, Function<Path, String> fileName) {
    private static final Pattern NEEDS_NO_QUOTES =
            Pattern.compile("(?!null$|Null$|NULL$)-?[\\w/][\\w./^+-]*( [\\w./^+-]+)*");
    private static final Origin WRITTEN = new Origin("", Path.of(""));
    private static final int WIDEST_LINE = 100;

    public String write(Object settings) {
        var yaml = new StringBuilder();
        block(section(settings, new Shape.Section(settings.getClass())), "", yaml);
        return yaml.toString();
    }

    /** A record that is a model elsewhere names itself only where the key offers a choice. */
    private Tree.Entries section(Object record, Shape shape) {
        var entries = new LinkedHashMap<String, Tree>();
        if (shape.element() instanceof Shape.Choice) {
            models.selection(record.getClass(), fileName).forEach((key, name) -> entries.put(key, scalar(name)));
        }
        for (Key key : Key.allOf(record.getClass())) {
            Object value = key.valueIn(record);
            if (value instanceof Arguments arguments) {
                arguments.typed().forEach((name, typed) -> entries.put(quoted(name), quoted(typed)));
            } else if (key.setting().inline()) {
                entries.putAll(section(value, key.shape()).entries());
            } else {
                unwrap(value).ifPresent(present -> entries.put(key.name(), tree(present, key)));
            }
        }
        return new Tree.Entries(entries, WRITTEN);
    }

    private static Optional<?> unwrap(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.stream().boxed().findAny();
        }
        if (value instanceof OptionalLong number) {
            return number.stream().boxed().findAny();
        }
        if (value instanceof OptionalInt number) {
            return number.stream().boxed().findAny();
        }
        return value instanceof Optional<?> optional ? optional : Optional.of(value);
    }

    private Tree tree(Object value, Key key) {
        Unit unit = key.setting().unit();
        if (value instanceof Distribution.Fixed fixed) {
            return tree(fixed.value(), key);
        }
        if (value instanceof Distribution distribution) {
            return tree(Distributions.keys(distribution, key.setting().range()), key);
        }
        if (value instanceof ProgramName program) {
            return scalar(program.text());
        }
        if (value instanceof Record) {
            return section(value, key.shape());
        }
        if (value instanceof List<?> list) {
            return new Tree.Items(items(list, key), WRITTEN);
        }
        if (value instanceof Map<?, ?> map) {
            var entries = new LinkedHashMap<String, Tree>();
            map.forEach((name, entry) -> entries.put(quoted(name.toString()), tree(entry, key)));
            return new Tree.Entries(entries, WRITTEN);
        }
        if (value instanceof Number number && (value instanceof Double || unit != Unit.NONE)) {
            return scalar(Quantities.format(number.doubleValue(), unit));
        }
        if (value instanceof Path file) {
            return scalar(fileName.apply(file));
        }
        return scalar(value instanceof Enum<?> ? Key.spelling(value) : value.toString());
    }

    /** Made as they are read, since with all its defaults a long list is many times its typed size. */
    private List<Tree> items(List<?> values, Key key) {
        return new AbstractList<>() {
            @Override
            public Tree get(int index) {
                return tree(values.get(index), key);
            }

            @Override
            public int size() {
                return values.size();
            }
        };
    }

    private static Tree scalar(String text) {
        return new Tree.Scalar(quoted(text), WRITTEN);
    }

    private static Tree quoted(Tree typed) {
        if (typed instanceof Tree.Entries section) {
            var entries = new LinkedHashMap<String, Tree>();
            section.entries().forEach((name, value) -> entries.put(quoted(name), quoted(value)));
            return new Tree.Entries(entries, WRITTEN);
        }
        return typed instanceof Tree.Items list
                ? new Tree.Items(
                        list.items().stream().map(SettingsWriter::quoted).toList(), WRITTEN)
                : scalar(typed.flow());
    }

    private static String quoted(String text) {
        if (text.length() < WIDEST_LINE && NEEDS_NO_QUOTES.matcher(text).matches()) {
            return text;
        }
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + Pattern.compile("[\\x7F-\\xA0\\u2028\\u2029]")
                        .matcher(escaped)
                        .replaceAll(odd -> String.format(
                                Locale.ROOT, "\\\\u%04x", (int) odd.group().charAt(0)))
                + '"';
    }

    private static void block(Tree.Entries section, String indent, StringBuilder yaml) {
        section.entries().forEach((key, value) -> {
            yaml.append(indent).append(key).append(':');
            if (fitsOneLine(value, WIDEST_LINE - indent.length() - key.length())) {
                yaml.append(' ').append(value.flow()).append('\n');
            } else if (value instanceof Tree.Entries inner) {
                block(inner, indent + "  ", yaml.append('\n'));
            } else {
                yaml.append('\n');
                ((Tree.Items) value).items().forEach(item -> item(item, indent + "  ", yaml));
            }
        });
    }

    private static boolean fitsOneLine(Tree value, int room) {
        if (value instanceof Tree.Items list && list.items().size() > room) {
            return false;
        }
        return value instanceof Tree.Scalar || value.flow().length() <= room;
    }

    private static void item(Tree item, String indent, StringBuilder yaml) {
        if (item instanceof Tree.Entries section && item.flow().length() > 3 * WIDEST_LINE / 2) {
            int start = yaml.length();
            block(section, indent + "  ", yaml);
            yaml.setCharAt(start + indent.length(), '-');
        } else {
            yaml.append(indent).append("- ").append(item.flow()).append('\n');
        }
    }
}
