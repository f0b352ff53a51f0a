package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.List;

/** Judges each fix by those around it as well. */
final class Spells {
    private Spells() {}

    /**
     * A lapse of up to {@code span} fixes is part of standing or starting off. After any other, at the start and after standing,
     * the particles take as many to close in on what they have found.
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
            boolean isShort = index - lastFound <= span + 1;
            boolean hasLapsed = index > lastFound + 1;
            if (fixes.get(index).status() == Fix.Status.STANDING || (hasLapsed && isShort && lastFound < movingFrom)) {
                movingFrom = index + span + 1;
            }
            Fix.Status judged = index < movingFrom ? Fix.Status.STANDING : Fix.Status.TRACKING;
            boolean goesOn = !hasLapsed || (isShort && judged == Fix.Status.STANDING);
            if (!goesOn) {
                trustedFrom = index + span;
            }
            for (int each = goesOn ? lastFound + 1 : index; each <= index; each++) {
                settled.set(each, fixes.get(each).with(each < trustedFrom ? Fix.Status.LOST : judged));
            }
            lastFound = index;
        }
        return settled;
    }
}
