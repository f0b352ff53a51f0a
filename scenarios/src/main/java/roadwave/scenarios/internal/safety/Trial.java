package roadwave.scenarios.internal.safety;

import java.util.Optional;
import roadwave.engine.internal.Keys;
import roadwave.scenarios.internal.settings.ReseedSettings;

/**
 * One run of a question, of which only a few metrics are kept.
 *
 * @param untilNs where it is cut short; {@link #WHOLE} if it is not
 */
record Trial(long seed, Optional<ReseedSettings> reseed, long untilNs) {
    static final long WHOLE = Long.MAX_VALUE;

    /** Hashed, so that two studies with neighbouring seeds share no trial. Spreadsheets keep all of its digits. */
    static long seedOf(long studySeed, String purpose, long number) {
        return Keys.combine(Keys.combine(studySeed, Keys.of(purpose)), number) >>> 17;
    }

    Trial with(ReseedSettings.Step step) {
        return new Trial(seed, reseed.map(cells -> cells.with(step)), untilNs);
    }

    Trial until(long endNs) {
        return new Trial(seed, reseed, endNs);
    }
}
