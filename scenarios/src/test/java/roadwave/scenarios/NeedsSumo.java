package roadwave.scenarios;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a class of tests where there is no SUMO, except in the validation profile. */
final class NeedsSumo implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) throws InterruptedException {
        try {
            new ProcessBuilder("sumo", "--version")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException e) {
            Assumptions.assumeTrue(Boolean.getBoolean("roadwave.validation"), "SUMO is not installed");
        }
    }
}
