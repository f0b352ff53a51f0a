package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import roadwave.engine.internal.Keys;
import roadwave.input.internal.text.Resources;

/** Which Roadwave this is. */
public final class Product {
    private Product() {}

    public static String version() {
        return Resources.text(Product.class, "version.txt").strip();
    }

    /** A hash of the classes in the product's jar, since the version stays the same while its code is being changed. */
    static long build() {
        try {
            Path location = Resources.home(Product.class);
            if (!Files.isRegularFile(location)) {
                return 0;
            }
            try (var jar = new ZipFile(location.toFile())) {
                return jar.stream()
                        .filter(entry -> entry.getName().matches("roadwave/.*\\.class"))
                        .mapToLong(entry -> Keys.combine(Keys.of(entry.getName()), entry.getCrc()))
                        .sum();
            }
        } catch (IOException e) {
            throw new IllegalStateException("cannot read the product's own jar", e);
        }
    }
}
