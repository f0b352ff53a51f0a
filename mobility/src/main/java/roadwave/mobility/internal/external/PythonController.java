package roadwave.mobility.internal.external;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.internal.ProgramName;
import roadwave.input.internal.text.Resources;

/** A Python file, which {@code host.py} loads and speaks for. */
@ModelName(value = "*.py", doc = "Your own class Controller, in a Python file.")
public record PythonController(
        @Setting(doc = "The Python file.") Path model,

        @Setting(doc = "The Python that runs it; by default ROADWAVE_PYTHON, or else python3.")
        Optional<ProgramName> interpreter,

        @Setting(inline = true) ExternalSettings settings)
        implements ExternalController {
    private static final String HOST = Resources.text(PythonController.class, "host.py");
    private static final String USUAL_INTERPRETER = File.separatorChar == '/' ? "python3" : "python";

    /** The variable's value becomes the key's, so that it is stored with the run and counts in its identity. */
    public PythonController {
        interpreter = interpreter.or(() -> Optional.ofNullable(System.getenv("ROADWAVE_PYTHON"))
                .filter(name -> !name.isBlank())
                .map(name -> ProgramName.of(name, Path.of(""))));
    }

    /** The host travels in the environment, which needs neither a file nor quoting. */
    @Override
    public Launch launch() {
        return new Launch(
                model,
                List.of(
                        interpreter.map(ProgramName::text).orElse(USUAL_INTERPRETER),
                        "-c",
                        "import os; exec(os.environ.pop('ROADWAVE_HOST'))",
                        model.toString()),
                Map.of("ROADWAVE_HOST", HOST, "PYTHONHASHSEED", "0", "PYTHONDONTWRITEBYTECODE", "1"),
                "Install Python 3, or name it with the key interpreter or with ROADWAVE_PYTHON");
    }

    @Override
    public List<Path> findNeighbours() {
        return Neighbours.importableBy(model);
    }
}
