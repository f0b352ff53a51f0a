import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** For mvnw: unpacks a Maven of known checksum under ~/.m2 unless it is there, and prints its home. */
final class FetchMaven {
    private static final String VERSION = "3.9.16";
    private static final String NAME = "apache-maven-" + VERSION;
    private static final String SHA_512 =
            "ed41650d42485cfc243fad22158caf9cbb5dc408ce7a09ddb94dd42a019de929ca43065bfa450612cf12bf78b5cafa3884b96c090de326ff590448c933454af3";

    private FetchMaven() {}

    public static void main(String[] arguments) throws NoSuchAlgorithmException {
        String folder = System.getenv().getOrDefault("MAVEN_USER_HOME", System.getProperty("user.home") + "/.m2");
        Path home = Path.of(folder, "wrapper", NAME).toAbsolutePath();
        String repository = System.getenv("MVNW_REPOURL");
        String source = repository == null
                ? "https://archive.apache.org/dist/maven/maven-3/" + VERSION + "/binaries/"
                : repository + "/org/apache/maven/apache-maven/" + VERSION + "/";
        try {
            if (!Files.isDirectory(home)) {
                System.err.println("Fetching Maven " + VERSION + "...");
                install(URI.create(source + NAME + "-bin.zip"), home);
            }
            System.out.println(home);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("error: Maven could not be fetched from " + source + " (" + e
                    + "). Install it, or set MVNW_REPOURL to a Maven repository that you can reach");
            System.exit(1);
        }
    }

    /** It gets its name only when it is whole. */
    private static void install(URI archive, Path home) throws IOException, NoSuchAlgorithmException {
        Path scratch = Files.createTempDirectory(Files.createDirectories(home.getParent()), "fetching");
        Path zip = scratch.resolve("maven.zip");
        try (InputStream in = archive.toURL().openStream()) {
            Files.copy(in, zip);
            byte[] digest = MessageDigest.getInstance("SHA-512").digest(Files.readAllBytes(zip));
            if (!HexFormat.of().formatHex(digest).equals(SHA_512)) {
                throw new IOException("its checksum differs");
            }
            unpack(zip, scratch);
            if (!Files.isDirectory(home)) {
                Files.move(scratch.resolve(NAME), home, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(zip);
            scratch.toFile().delete();
        }
    }

    private static void unpack(Path zip, Path folder) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(zip);
                Stream<Path> entries = Files.walk(files.getPath(NAME))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, folder.resolve(entry.toString()));
            }
        }
    }
}
