package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.List;

/** Judges each fix by those around it as well. */
final class Spells {
    private Spells() {}

    /**
     * A lapse of up to {@code span} fixes is a turn that smeared the Doppler. After any longer one, at the start and after
     * standing, the particles take as many to close in on what they have found.
     */
    static List<Fix> settle(List<Fix> fixes, int span) {
        var settled = new ArrayList<>(fixes);
        int trustedFrom = Integer.MAX_VALUE;
        int movingFrom = 0;
        int lastFound = -span - 2;
        for (int index = 0; index < fixes.size(); index++) {
            if (fixes.get(index).status() == Fix.Status.LOST) {
                continue;
            }
            boolean isBridged = index - lastFound <= span + 1;
            if (!isBridged) {
                trustedFrom = index + span;
            }
            boolean lapsedWhileStarting = isBridged && index > lastFound + 1 && lastFound < movingFrom;
            if (fixes.get(index).status() == Fix.Status.STANDING || lapsedWhileStarting) {
                movingFrom = index + span + 1;
            }
            Fix.Status judged = index < movingFrom ? Fix.Status.STANDING : Fix.Status.TRACKING;
            for (int each = isBridged ? lastFound + 1 : index; each <= index; each++) {
                settled.set(each, fixes.get(each).with(each < trustedFrom ? Fix.Status.LOST : judged));
            }
            lastFound = index;
        }
        return settled;
    }
}
