package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import roadwave.engine.internal.Keys;
import roadwave.facilities.Node;
import roadwave.input.Model;
import roadwave.input.internal.text.Resources;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.Controller;
import roadwave.phy.PathLossModel;
import roadwave.results.internal.study.Version;
import roadwave.sidelink.internal.Pool;
import roadwave.sumo.internal.SourceFiles;

/** Which Roadwave this is. */
public final class Product {
    /** The code on which a run's numbers can depend. */
    private static final Pattern COMPUTING = Pattern.compile(
            "roadwave/(?!cli/|report/|benchmarks/|\\w+/internal/(safety|schema|study)/).*\\.(class|py)");

    private static final Version VERSION =
            new Version(Resources.text(Product.class, "version.txt").strip(), Version.REVISION, build());

    private Product() {}

    public static Version version() {
        return VERSION;
    }

    /** The same whether the modules lie in one jar, in several or in folders. */
    private static String build() {
        List<Path> homes = Stream.of(
                        Keys.class,
                        Model.class,
                        Controller.class,
                        SourceFiles.class,
                        PathLossModel.class,
                        AccessCategory.class,
                        Pool.class,
                        Node.class,
                        Version.class,
                        Product.class)
                .map(Resources::home)
                .distinct()
                .toList();
        long hash = 0;
        try {
            for (Path home : homes) {
                hash += Files.isDirectory(home) ? hashOfFolder(home) : hashOfJar(home);
            }
        } catch (IOException e) {
            throw new IllegalStateException("cannot read the product's own classes", e);
        }
        return HexFormat.of().toHexDigits(hash, 12);
    }

    private static long hashOfJar(Path file) throws IOException {
        try (var jar = new ZipFile(file.toFile())) {
            return jar.stream()
                    .filter(entry -> COMPUTING.matcher(entry.getName()).matches())
                    .mapToLong(entry -> Keys.combine(Keys.of(entry.getName()), entry.getCrc()))
                    .sum();
        }
    }

    private static long hashOfFolder(Path folder) throws IOException {
        long hash = 0;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (COMPUTING.matcher(name).matches()) {
                    var crc = new CRC32();
                    crc.update(Files.readAllBytes(file));
                    hash += Keys.combine(Keys.of(name), crc.getValue());
                }
            }
        }
        return hash;
    }
}
