package roadwave.wideband.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Gathers the samples in a scratch file beside the target, and gives them their format at the finish. */
final class StagedWriter implements RecordingWriter {
    interface Export {
        void write(FileChannel file, Layout layout, List<Table> tables, FloatFile rows) throws IOException;
    }

    private final Path file;
    private final Layout layout;
    private final List<Table> tables;
    private final Export export;
    private final List<BitSet> written;
    private final FloatFile rows;

    StagedWriter(Path file, Path folder, Layout layout, Site site, Export export) throws IOException {
        this.file = file;
        this.layout = layout;
        this.tables = Table.of(layout, site);
        this.export = export;
        this.written = Stream.generate(BitSet::new).limit(layout.anchors()).toList();
        this.rows = FloatFile.scratch(folder);
    }

    @Override
    public void write(int anchor, int firstSnapshot, int count, float[] samples) {
        try {
            rows.write(
                    StoredRecording.start(layout, anchor, firstSnapshot, count),
                    samples,
                    0,
                    Math.multiplyExact(count, 2 * layout.tones()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        synchronized (this) {
            written.get(anchor).set(firstSnapshot, firstSnapshot + count);
        }
    }

    @Override
    public synchronized void finish() throws IOException {
        for (int anchor = 0; anchor < layout.anchors(); anchor++) {
            int gap = written.get(anchor).nextClearBit(0);
            if (gap < layout.snapshots()) {
                throw new IllegalStateException("snapshot " + gap + " of anchor " + anchor + " was never written");
            }
        }
        Path partial = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                export.write(channel, layout, tables, rows);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        close();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
