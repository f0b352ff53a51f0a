package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import roadwave.input.internal.Models;
import roadwave.input.internal.SettingsWriter;
import roadwave.input.internal.text.TextFiles;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Hashes all that a run's results depend on. Files count by content, so a study can be moved and still resume. */
final class Identities {
    private final Map<Path, String> byFile = new HashMap<>();
    private final SettingsWriter writer;
    private final String build = Product.version() + " " + Product.build();

    Identities(Models models) {
        writer = new SettingsWriter(models, this::of);
    }

    /** Leaves out the seed. */
    String of(ScenarioSettings settings, List<Path> indirectInputs) {
        String text = build
                + writer.write(settings).replaceFirst("(?m)^seed: .*$", "")
                + indirectInputs.stream().map(this::of).toList();
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 16);
    }

    private String of(Path file) {
        return byFile.computeIfAbsent(file, unused -> {
            MessageDigest digest = sha256();
            try (var out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
                Files.copy(file, out);
            } catch (IOException e) {
                throw TextFiles.unreadable(file, e);
            }
            return HexFormat.of().formatHex(digest.digest());
        });
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
