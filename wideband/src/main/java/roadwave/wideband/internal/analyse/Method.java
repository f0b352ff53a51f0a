package roadwave.wideband.internal.analyse;

import roadwave.input.InputException;
import roadwave.wideband.internal.file.Layout;

/**
 * How a local scattering function is estimated.
 *
 * @param snapshots of a window; the next starts half-way through it
 * @param rangeDb bins this far under a profile's peak are left out of its spread
 */
public record Method(int snapshots, int timeTapers, int toneTapers, double rangeDb) {
    /** A shorter taper of this bandwidth would pass everything. */
    private static final int SHORTEST = 8;

    private static final int MOST_BINS = 1 << 22;

    /** Throws an input error that names the option. */
    public void check(Layout layout) {
        if (layout.tones() < SHORTEST || layout.snapshots() < SHORTEST) {
            throw new InputException("H: expected at least " + SHORTEST + " snapshots and tones, found "
                    + layout.snapshots() + " and " + layout.tones());
        }
        int longest = Math.min(layout.snapshots(), MOST_BINS / layout.tones());
        if (snapshots < SHORTEST || snapshots > longest) {
            throw new InputException("--window: expected " + SHORTEST + " to " + longest
                    + " snapshots for this recording, found " + snapshots);
        }
        if (Math.min(timeTapers, toneTapers) < 1 || Math.max(timeTapers, toneTapers) > Tapers.MOST) {
            throw new InputException("--time-tapers, --tone-tapers: expected 1 to " + Tapers.MOST);
        }
        if (!(rangeDb > 0)) {
            throw new InputException("--range: expected more than 0 dB");
        }
    }

    public int hop() {
        return snapshots / 2;
    }

    public int windows(Layout layout) {
        return (layout.snapshots() - snapshots) / hop() + 1;
    }
}
