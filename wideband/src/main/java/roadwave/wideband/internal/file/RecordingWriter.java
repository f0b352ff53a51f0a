package roadwave.wideband.internal.file;

import java.io.Closeable;
import java.io.IOException;

/** A channel file in the making. Parts may come in any order and from any thread. Closed before its finish, it leaves nothing. */
public interface RecordingWriter extends Closeable {
    /** The samples are as {@link Recording#read} gives them. */
    void write(int anchor, int firstSnapshot, int count, float[] samples);

    void finish() throws IOException;
}
