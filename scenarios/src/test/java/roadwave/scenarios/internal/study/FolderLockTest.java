package roadwave.scenarios.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    @Test
    void aFileSystemWithoutLocksIsNamedAsTheCause(@TempDir Path folder) {
        var opened = new ArrayList<FileChannel>();

        assertThatIOException()
                .isThrownBy(() -> new FolderLock(folder, Optional.empty(), (channel, position, shared) -> {
                    opened.add(channel);
                    throw new IOException("Function not implemented");
                }))
                .withMessageContainingAll(folder.toString(), "no file locks", "Function not implemented", "flock");
        assertThat(opened).singleElement().matches(channel -> !channel.isOpen());
    }
}
