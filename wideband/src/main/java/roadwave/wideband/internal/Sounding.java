package roadwave.wideband.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Models;
import roadwave.input.internal.SettingsWriter;
import roadwave.input.internal.Tree;
import roadwave.wideband.internal.file.ChannelFiles;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.RecordingWriter;
import roadwave.wideband.internal.sound.SoundSettings;
import roadwave.wideband.internal.sound.Sounder;

/** {@code roadwave sound}. */
public record Sounding(SoundSettings settings) {
    /** Of one anchor in a part of the work: half a megabyte. */
    private static final int PART_SAMPLES = 1 << 16;

    public static Sounding of(Tree scenario) {
        return new Sounding(new Binder(new Models()).bind(scenario, SoundSettings.class, "", List.of()));
    }

    /** Whether a scenario is for this command. */
    public static boolean isMeant(Tree.Entries scenario) {
        return scenario.get("anchors").isPresent() && scenario.get("vehicle").isPresent();
    }

    /** Every setting, as a scenario. */
    public String resolved() {
        return new SettingsWriter(new Models(), Path::toString).write(settings);
    }

    public List<String> notes() {
        return settings.notes();
    }

    /** Writes the channel file, the scenario that repeats it, and the clock offsets that it holds. */
    public void write(Path folder, String fileName, DoubleConsumer progress) throws IOException {
        var sounder = new Sounder(settings);
        Layout layout = sounder.layout();
        int partSnapshots = Math.max(1, PART_SAMPLES / layout.tones());
        int partsEach = (layout.snapshots() + partSnapshots - 1) / partSnapshots;
        var done = new AtomicInteger();
        try (RecordingWriter file = ChannelFiles.create(folder.resolve(fileName), layout, sounder.site())) {
            IntStream.range(0, layout.anchors() * partsEach).parallel().forEach(part -> {
                int first = part % partsEach * partSnapshots;
                int count = Math.min(partSnapshots, layout.snapshots() - first);
                float[] samples = new float[2 * count * layout.tones()];
                sounder.read(part / partsEach, first, count, samples);
                file.write(part / partsEach, first, count, samples);
                progress.accept((double) done.incrementAndGet() / (layout.anchors() * partsEach));
            });
            file.finish();
        }
        Files.writeString(folder.resolve("scenario.yaml"), resolved());
        Source.writeOffsets(folder.resolve("true-offsets.csv"), sounder.offsets());
    }
}
