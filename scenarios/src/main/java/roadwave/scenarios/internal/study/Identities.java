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
import java.util.TreeMap;
import java.util.function.Function;
import roadwave.input.internal.Models;
import roadwave.input.internal.SettingsWriter;
import roadwave.input.internal.text.TextFiles;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Hashes the settings and files of a run. Files count by content, so a study can be moved and still resume. */
final class Identities {
    private final Map<Path, String> byFile = new HashMap<>();
    private final Models models;

    /** {@code inputs} has the hash of each file that went in, by path, and of each environment variable. */
    record Digest(String hash, Map<String, String> inputs) {}

    Identities(Models models) {
        this.models = models;
    }

    /** Leaves out the seed. */
    Digest of(ScenarioSettings settings, List<Path> indirectInputs, Map<String, String> variables) {
        var inputs = new HashMap<String, String>();
        Function<Path, String> content = file -> inputs.computeIfAbsent(file.toString(), unused -> of(file));
        variables.forEach((name, value) ->
                inputs.put(name, HexFormat.of().formatHex(sha256().digest(value.getBytes(StandardCharsets.UTF_8)))));
        String text = new SettingsWriter(models, content).write(settings).replaceFirst("(?m)^seed: .*$", "")
                + indirectInputs.stream().map(content).toList()
                + (variables.isEmpty() ? "" : new TreeMap<>(variables));
        return new Digest(
                HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 16),
                Map.copyOf(inputs));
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
