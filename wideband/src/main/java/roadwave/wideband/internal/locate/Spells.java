package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.List;

/** Judges each fix by those around it as well. */
final class Spells {
    private Spells() {}

    /**
     * A lapse of up to {@code span} fixes is a turn that smeared the Doppler. After any longer one, and at the start, the
     * particles take as many to close in on what they have found.
     */
    static List<Fix> settle(List<Fix> fixes, int span) {
        var settled = new ArrayList<>(fixes);
        int trustedFrom = Integer.MAX_VALUE;
        int lastFound = -span - 2;
        for (int index = 0; index < fixes.size(); index++) {
            if (fixes.get(index).status() == Fix.Status.LOST) {
                continue;
            }
            if (index - lastFound > span + 1) {
                trustedFrom = index + span;
            }
            for (int lapse = Math.max(lastFound + 1, trustedFrom); lapse < index; lapse++) {
                settled.set(lapse, fixes.get(lapse).with(fixes.get(index).status()));
            }
            if (index < trustedFrom) {
                settled.set(index, fixes.get(index).with(Fix.Status.LOST));
            }
            lastFound = index;
        }
        return settled;
    }
}
