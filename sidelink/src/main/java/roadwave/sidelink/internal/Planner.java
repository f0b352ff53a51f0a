package roadwave.sidelink.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Decides where one station's messages go on the grid. */
final class Planner {
    private final Pool pool;
    private final Claims claims;
    private final Meters meters;
    private final int radio;
    private final RandomGenerator random;

    /** The station's live list of those that have resources. */
    private final List<Message> waiting;

    private @Nullable Reservation reservation;
    private int camsToOneShot;

    Planner(Pool pool, Claims claims, Meters meters, int radio, RandomGenerator random, List<Message> waiting) {
        this.pool = pool;
        this.claims = claims;
        this.meters = meters;
        this.radio = radio;
        this.random = random;
        this.waiting = waiting;
    }

    /** Gives a new message its resources, or none if the station has something to send in every slot in time. */
    void place(Message message, long nowSlot) {
        if (message.packet.sequence() < 0 || !pool.reserves() || takesOneShot()) {
            message.resources.addAll(select(message, nowSlot, false));
            if (message.resources.isEmpty() && reservation != null) {
                // The reserved slots may be the only ones left.
                reservation.giveUp();
                reservation = null;
                message.resources.addAll(select(message, nowSlot, false));
            }
            return;
        }
        if (reservation != null && !reservation.tryToBook(message, nowSlot, slot -> isUsedBesides(message, slot))) {
            reservation.giveUp();
            reservation = null;
        }
        if (reservation == null) {
            List<Resource> resources = select(message, nowSlot, true);
            reservation = resources.isEmpty() ? null : new Reservation(pool, random, resources, message);
            camsToOneShot = drawCamsToOneShot();
        }
        if (reservation != null && reservation.isOver()) {
            reservation = null;
        }
    }

    boolean checksAgain(Message message) {
        return pool.settings.sensing()
                && (isUnannounced(message) ? pool.rules.reEvaluates() : pool.rules.isPreempted());
    }

    /** Re-evaluation, or pre-emption once they are announced: replaces each resource that is no longer fit. */
    void checkAgain(Message message, long nowSlot) {
        boolean recurs = message.announcesPeriod;
        Candidates candidates = survey(message, nowSlot);
        for (Resource own : List.copyOf(message.resources.subList(message.started, message.resources.size()))) {
            if (isUnannounced(message) ? !candidates.hasDropped(own) : !candidates.isPreempted(own, message.priority)) {
                continue;
            }
            List<Resource> others = message.resources.stream()
                    .filter(other -> !other.equals(own))
                    .toList();
            Optional<Resource> replacement = candidates.pick(
                    slot -> fitsBeside(others, slot, recurs) && (slot == own.slot() || !isReserved(slot)), random);
            replacement.ifPresent(better -> replace(message, own, better));
        }
    }

    private void replace(Message message, Resource dropped, Resource replacement) {
        message.resources.set(message.resources.indexOf(dropped), replacement);
        message.resources.sort(Comparator.comparingLong(Resource::slot));
        if (message.announcesPeriod && reservation != null) {
            reservation.follow(message, dropped, replacement);
        } else {
            message.announcesPeriod = false;
        }
    }

    private static boolean isUnannounced(Message message) {
        return message.started == 0 && !message.wasAnnounced;
    }

    private boolean takesOneShot() {
        if (!pool.settings.oneShots() || reservation == null || --camsToOneShot > 0) {
            return false;
        }
        reservation.excuseOnePeriod();
        camsToOneShot = drawCamsToOneShot();
        return true;
    }

    private int drawCamsToOneShot() {
        return pool.settings.oneShots()
                ? random.nextInt(pool.settings.oneShotMin(), pool.settings.oneShotMax() + 1)
                : 0;
    }

    /** By slot. A copy for which no candidate lies near enough is left out. */
    private List<Resource> select(Message message, long nowSlot, boolean recurs) {
        Candidates candidates = survey(message, nowSlot);
        if (pool.rules.isLte() && pool.settings.sensing()) {
            candidates.keepQuietest(meters, random);
        }
        var picked = new ArrayList<Resource>();
        for (int copy = 0; copy < pool.transmissions(); copy++) {
            candidates.pick(slot -> fitsBeside(picked, slot, recurs), random).ifPresent(picked::add);
        }
        picked.sort(Comparator.comparingLong(Resource::slot));
        return picked;
    }

    /** A message that has no resources yet leaves the reserved slots to the CAMs. */
    private Candidates survey(Message message, long nowSlot) {
        boolean isNew = message.resources.isEmpty();
        LongPredicate isTaken = slot -> isUsedBesides(message, slot) || (isNew && isReserved(slot));
        return new Candidates(
                pool, claims, new Candidates.Need(radio, message.width, nowSlot, message.lastSlot, isTaken));
    }

    /** Near enough to another transmission for one's SCI to announce the other, but never in its slot. */
    private boolean fitsBeside(List<Resource> others, long slot, boolean recurs) {
        if (others.isEmpty()) {
            return true;
        }
        return others.stream().anyMatch(other -> Math.abs(other.slot() - slot) <= pool.rules.copySpanSlots())
                && !(recurs
                        ? Reservation.recursAt(others, slot, pool)
                        : others.stream().anyMatch(other -> other.slot() == slot));
    }

    private boolean isReserved(long slot) {
        return reservation != null && reservation.recursAt(slot);
    }

    private boolean isUsedBesides(Message message, long slot) {
        for (Message other : waiting) {
            if (!other.equals(message) && other.uses(slot)) {
                return true;
            }
        }
        return false;
    }
}
