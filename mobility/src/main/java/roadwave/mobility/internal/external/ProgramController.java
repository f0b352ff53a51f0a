package roadwave.mobility.internal.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.ProgramName;

/** A program in any language, which speaks the protocol itself. */
@ModelName(value = "program", doc = "Your own program, which answers on its standard output.")
public record ProgramController(
        @Setting(doc = "The program, or the script that the interpreter runs.")
        Path file,

        @Setting(doc = "What runs the file, such as octave or julia; by default it runs by itself.")
        Optional<ProgramName> interpreter,

        @Setting(orElse = "[]", doc = "Words between the interpreter and the file.")
        List<String> interpreterOptions,

        @Setting(inline = true) ExternalSettings settings)
        implements ExternalController {
    public ProgramController {
        if (interpreter.isEmpty() && !interpreterOptions.isEmpty()) {
            throw new SettingException("interpreterOptions", "needs an interpreter");
        }
    }

    @Override
    public Launch launch() {
        var command = new ArrayList<String>();
        interpreter.ifPresent(name -> command.add(name.text()));
        command.addAll(interpreterOptions);
        command.add(file.toString());
        return new Launch(
                file,
                command,
                Map.of(),
                interpreter.isPresent()
                        ? "Install it, or give its path as the interpreter"
                        : "Make it executable, or name its interpreter");
    }

    @Override
    public List<Path> findNeighbours() {
        return interpreter.isPresent() ? Neighbours.ofSameKind(file) : List.of();
    }
}
