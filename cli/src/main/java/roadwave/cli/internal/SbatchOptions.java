package roadwave.cli.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;

/** A user's options for sbatch. Those that bear on how a study is submitted are taken out, however they are spelled. */
final class SbatchOptions {
    /** The short options that take no value, and so may be followed by others in one word. */
    private static final String FLAG_LETTERS = "hHOQsvVW";

    private final Map<Known, String> known = new EnumMap<>(Known.class);
    private final List<String> others = new ArrayList<>();

    /** An option with its shortest abbreviation, its letter, and the variables that set it, the weakest first. */
    enum Known {
        ARRAY("array", "ar", "a", ""),
        CLUSTERS("clusters", "cluster", "M", "SLURM_CLUSTERS SBATCH_CLUSTERS"),
        ERROR("error", "er", "e", "SBATCH_ERROR"),
        JOB_NAME("job-name", "j", "J", ""),
        OUTPUT("output", "ou", "o", ""),
        // It would hide the job's id.
        QUIET("quiet", "qu", "Q", ""),
        WAIT("wait", "wait", "W", ""),
        WRAP("wrap", "wr", "", "");

        private final String longName;
        private final String shortest;
        private final String letter;
        private final String variables;

        Known(String longName, String shortest, String letter, String variables) {
            this.longName = longName;
            this.shortest = shortest;
            this.letter = letter;
            this.variables = variables;
        }

        private boolean isFlag() {
            return this == QUIET || this == WAIT;
        }

        private static Optional<Known> find(Predicate<Known> test) {
            return Arrays.stream(values()).filter(test).findFirst();
        }
    }

    SbatchOptions(List<String> words, Map<String, String> environment) {
        for (Known option : Known.values()) {
            Stream.of(option.variables.split(" "))
                    .map(variable -> environment.getOrDefault(variable, ""))
                    .filter(value -> !value.isEmpty())
                    .forEach(value -> known.put(option, value));
        }
        if (environment.getOrDefault("SBATCH_WAIT", "no").matches("(?i)|yes|-?0*[1-9]\\d*")) {
            known.put(Known.WAIT, "");
        }
        var rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            read(rest.remove(), rest);
        }
        if (known.containsKey(Known.ARRAY)) {
            throw new InputException("--sbatch: Roadwave sets --array itself; use --max-tasks for the number of tasks,"
                    + " and --throttle for how many run at once");
        }
        if (known.containsKey(Known.WRAP)) {
            throw new InputException("--sbatch: --wrap would replace Roadwave's job script; leave it out");
        }
    }

    /** The value is empty for an option that takes none. */
    Optional<String> get(Known option) {
        return Optional.ofNullable(known.get(option));
    }

    /** Those that go to every job as they are. */
    List<String> others() {
        return others;
    }

    private void read(String word, Deque<String> rest) {
        if (word.matches("(?s)--[^=]+(=.*)?")) {
            String[] parts = word.substring(2).split("=", 2);
            take(
                    Known.find(option -> option.longName.startsWith(parts[0]) && parts[0].startsWith(option.shortest)),
                    word,
                    Arrays.stream(parts).skip(1).findFirst(),
                    rest);
        } else if (word.matches("(?s)-[^-].*")) {
            String letter = word.substring(1, 2);
            Optional<String> tail = Optional.of(word.substring(2)).filter(text -> !text.isEmpty());
            if (FLAG_LETTERS.contains(letter) && tail.isPresent()) {
                rest.push("-" + tail.get());
                rest.push("-" + letter);
            } else {
                take(Known.find(option -> option.letter.equals(letter)), word, tail, rest);
            }
        } else {
            // sbatch would take it for the job's script.
            throw new InputException("--sbatch: expected an option such as --account=lab, found " + Typed.quote(word));
        }
    }

    private void take(Optional<Known> option, String word, Optional<String> joinedValue, Deque<String> rest) {
        boolean isFlag = option.filter(Known::isFlag).isPresent();
        Optional<String> nextWord = joinedValue.isEmpty()
                        && !isFlag
                        && !rest.isEmpty()
                        && !rest.element().startsWith("-")
                ? Optional.of(rest.remove())
                : Optional.empty();
        if (option.isEmpty()) {
            others.add(word);
            nextWord.ifPresent(others::add);
        } else {
            String value = joinedValue.or(() -> nextWord).orElse("");
            if (value.isEmpty() && !isFlag) {
                throw new InputException("--sbatch: " + word + " needs a value");
            }
            known.put(option.get(), value);
        }
    }
}
