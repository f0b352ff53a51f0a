package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * Keeps two processes from writing the same results. The system frees the locks of a process that dies.
 *
 * <p>Byte 0 of the lock file stands for the folder, and is shared among shards; byte 1 for rearranging it; and byte 1 +
 * i for shard i.
 */
public final class FolderLock implements AutoCloseable {
    private final FileChannel channel;

    /** Asks the file system for one byte's lock. */
    interface Locking {
        /** False if another process holds it. */
        boolean tryLock(FileChannel channel, long position, boolean shared) throws IOException;
    }

    /** Throws if the folder, or for a shard its share of it, is in use. */
    public FolderLock(Path folder, Optional<Shard> shard) throws IOException {
        this(folder, shard, FolderLock::tryLock);
    }

    FolderLock(Path folder, Optional<Shard> shard, Locking locking) throws IOException {
        Files.createDirectories(folder);
        channel = FileChannel.open(
                folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        boolean isFree;
        try {
            isFree = locking.tryLock(channel, 0, shard.isPresent())
                    && (shard.isEmpty()
                            || locking.tryLock(channel, 1L + shard.get().index(), false));
        } catch (IOException e) {
            channel.close();
            throw new IOException(
                    folder + ": its file system gives no file locks (" + e.getMessage() + "), which keep two processes"
                            + " from damaging the results. Use a folder on another file system, or have locks turned"
                            + " on: Lustre needs the mount option flock, and NFS its lock service",
                    e);
        }
        if (!isFree) {
            channel.close();
            throw new IOException(
                    folder + " is in use by another Roadwave process; wait for it, or choose another --out");
        }
    }

    /** Waits until no other shard is rearranging the folder. */
    FileLock forArranging() throws IOException {
        return channel.lock(1, 1, false);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static boolean tryLock(FileChannel channel, long position, boolean shared) throws IOException {
        try {
            return channel.tryLock(position, 1, shared) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
