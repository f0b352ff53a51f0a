package roadwave.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import picocli.CommandLine.Option;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Documents;
import roadwave.input.internal.Models;
import roadwave.input.internal.Origin;
import roadwave.results.internal.study.FigureSettings;

/** Figures that the command line asks for. */
final class FigureOptions {
    private static final String OPTION = "--figure";

    @Option(
            names = OPTION,
            paramLabel = "KEYS",
            description = "Draws one more figure, as in 'metric: pdr, x: radio.txPower, by: channel.shadowing'.")
    private List<String> typed = new ArrayList<>();

    /** {@code check} takes each figure and the name to blame. */
    List<FigureSettings> figures(BiConsumer<FigureSettings, String> check) {
        var binder = new Binder(new Models());
        List<FigureSettings> figures = typed.stream()
                .map(keys -> Documents.value(
                        keys.contains(":") && !keys.startsWith("{") ? "{" + keys + "}" : keys,
                        new Origin(OPTION, Path.of(""))))
                .map(tree -> binder.bind(tree, FigureSettings.class, "", List.of()))
                .toList();
        figures.forEach(figure -> check.accept(figure, OPTION));
        return figures;
    }

    List<String> arguments() {
        return typed.stream().map(keys -> OPTION + "=" + keys).toList();
    }
}
