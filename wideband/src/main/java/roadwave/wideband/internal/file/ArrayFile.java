package roadwave.wideband.internal.file;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;

/** Named arrays in one of the two formats. Damage shows as an {@link EOFException} or a {@link ZipException}. */
interface ArrayFile extends Closeable {
    /** Deflate cannot pack more bytes into one. */
    int MOST_INFLATION = 1032;

    Set<String> names();

    /** One of {@link #names}. */
    StoredArray array(String name) throws IOException;

    /** The array where it lies, if it is uncompressed, complex and in C order. The caller closes it. */
    Optional<FloatFile> inPlace(String name) throws IOException;
}
