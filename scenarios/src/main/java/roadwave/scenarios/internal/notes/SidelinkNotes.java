package roadwave.scenarios.internal.notes;

import roadwave.engine.internal.Time;
import roadwave.facilities.internal.cam.PoissonCams;
import roadwave.facilities.internal.dcc.NoCongestionControl;
import roadwave.input.internal.Binder;
import roadwave.mac80211p.AccessCategory;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Offer;
import roadwave.phy.internal.channel.NoFading;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.CamSizes;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sidelink.internal.NrV2x;
import roadwave.sidelink.internal.Pool;
import roadwave.sidelink.internal.SidelinkModel;
import roadwave.sidelink.internal.SidelinkSettings;
import roadwave.sidelink.internal.SidelinkWaveform;
import roadwave.sidelink.internal.Timing;
import roadwave.sidelink.internal.WilabBlockErrors;

/** Notes on LTE-V2X and NR-V2X, and on the keys of 802.11 that a scenario keeps beside them. */
final class SidelinkNotes {
    private static final NrV2x PLAIN = Binder.parse("{}", NrV2x.class);
    private static final double NOTABLE_DB = 0.5;
    private static final double RESERVATIONS_TO_SETTLE = 10;

    private final ScenarioSettings settings;
    private final Roster roster;
    private final Notes notes;
    private final SidelinkModel model;
    private final SidelinkSettings given;
    private final Section access;
    private final Pool pool;

    SidelinkNotes(ScenarioSettings settings, Roster roster, Notes notes, SidelinkModel model) {
        this.settings = settings;
        this.roster = roster;
        this.notes = notes;
        this.model = model;
        given = model.shared();
        access = notes.section("access", given, PLAIN.shared());
        pool = model.pool(settings.sections().get(Offer.class));
    }

    void write() {
        keysOf80211();
        decoding();
        sensing();
        if (reserves()) {
            reservations();
        } else {
            access.idle(
                    roster.sendsCams() ? "scheduling is dynamic" : "only CAMs reserve resources",
                    "keep",
                    "reselectAfter",
                    "oneShots",
                    "oneShotMin",
                    "oneShotMax");
            access.remark("period", "reserves nothing here, and only sets the default of maxWait");
        }
        waits();
        if (!(settings.dcc() instanceof NoCongestionControl)) {
            notes.add(
                    "dcc is made for 802.11, and acts here on the sidelink's busy ratio; the sidelink's own is access.congestionControl");
        }
    }

    private void waits() {
        boolean areCamsUrgent = settings.mac().accessCategory() == AccessCategory.VOICE;
        Timing timing = pool.timing();
        if (!roster.maySendMessages() && !areCamsUrgent) {
            access.idle("nothing is sent in the voice category", "urgentWait");
            return;
        }
        if (!roster.maySendMessages() && timing.maxWaitSlots() > timing.urgentWaitSlots()) {
            access.remark("maxWait", "does not limit the wait: CAMs of the voice category keep to urgentWait");
        }
        int urgentSlots = timing.urgentWaitSlots() - timing.minWaitSlots() + 1;
        if (given.retransmissions() >= urgentSlots) {
            access.remark(
                    "retransmissions",
                    "is cut short for the voice category, which has " + urgentSlots + " slots within urgentWait"
                            + (areCamsUrgent ? "; the link budget counts all copies" : ""));
        }
    }

    private boolean reserves() {
        return roster.sendsCams() && given.scheduling() == SidelinkSettings.Scheduling.SEMI_PERSISTENT;
    }

    private void keysOf80211() {
        Section radio = notes.top().section("radio");
        Section mac = notes.top().section("mac");
        TypeNotes.idleBitrates(settings, notes, replacedBy("mcs"));
        radio.idle(replacedBy("sensitivity"), "sensitivity");
        radio.idle(replacedBy("controlSinr"), "detectionSinr");
        radio.idle(replacedBy("noiseFigure"), "noiseFloor");
        radio.idle(replacedBy("errors"), "errors");
        mac.idle(replacedBy("overhead"), "overhead");
        if (roster.hasManoeuvres() && !new Senders(settings, roster).hasUsersApplication()) {
            mac.idle("on a sidelink, platoons repeat their requests themselves", "retries");
        }
        String foreign = "it belongs to 802.11";
        radio.idle(foreign, "ccaThreshold", "captureSinr");
        mac.idle(foreign, "queueLength", "drop", "eifs");
    }

    private static String replacedBy(String key) {
        return "it belongs to 802.11, and the sidelink has access." + key;
    }

    private void decoding() {
        if (given.errors() instanceof WilabBlockErrors && !(settings.channel().fadingModel() instanceof NoFading)) {
            notes.add(
                    "channel.fading counts twice: the curves of access.errors wilab already hold fast fading; use threshold or table");
        }
        var waveform = new SidelinkWaveform(pool);
        double underLimit = Decibels.toRatio(given.controlSinrDb() - NOTABLE_DB);
        if (given.sensitivityDbm().isEmpty()
                && new CamSizes(settings.cam()).mean(bytes -> waveform.decoding(underLimit, bytes)) >= 0.5) {
            notes.add("access.controlSinr limits the range: each transmission first needs "
                    + Numbers.brief(given.controlSinrDb()) + " dB, though access.errors would decode weaker messages");
        }
        if (given.retransmissions() == 0) {
            access.idle("there are no retransmissions", "combining");
        }
        if (pool.grid().subchannels() == 1) {
            access.idle("there is only one subchannel", "inBandEmission");
        }
        if (pool.isBusyWithNoise()) {
            notes.add("cbr is always 1: the noise of one subchannel is above the busy level of "
                    + Notes.level(Pool.BUSY_DBM));
        }
    }

    private void sensing() {
        if (!given.sensing()) {
            access.idle("sensing is off", "rsrpThreshold");
        } else if (!reserves() && given.retransmissions() == 0) {
            access.idle("nobody reserves or announces a resource", "rsrpThreshold");
        }
        if ((model instanceof NrV2x || !given.sensing())
                && given.sensingFloorDbm().orElse(0) < Decibels.of(Decibels.toRatio(Pool.BUSY_DBM) - pool.noiseMw())) {
            access.idle("only the sensing of lte-v2x ranks subchannels by their power", "sensingFloor");
        }
        if (model instanceof NrV2x nr) {
            Section own = notes.section("access", nr, PLAIN);
            if (!given.sensing()) {
                own.idle("sensing is off", "candidateShare", "reEvaluation", "preemption");
            } else if (!reserves() && given.retransmissions() == 0) {
                own.idle("nobody reserves or announces a resource", "candidateShare", "reEvaluation", "preemption");
            } else if (!roster.maySendMessages() || given.retransmissions() == 0) {
                own.idle(
                        "only a more urgent message that announces retransmissions can pre-empt another", "preemption");
            }
        }
    }

    private void reservations() {
        if (!given.oneShots()) {
            access.idle("oneShots is off", "oneShotMin", "oneShotMax");
        }
        long periodNs = pool.timing().periodSlots() * pool.grid().slotNs();
        long camPeriodNs = settings.cam().periodNs();
        if (settings.cam().policy() instanceof PoissonCams) {
            notes.add(
                    "Poisson CAMs leave reserved slots unused, or find them taken and select anew; access.scheduling: dynamic suits them");
        } else if (camPeriodNs != periodNs) {
            notes.add(
                    "CAMs come every " + Notes.seconds(Time.toSeconds(camPeriodNs)) + ", and reservations recur every "
                            + Notes.seconds(Time.toSeconds(periodNs))
                            + ": slots go unused or are selected anew, and sensing foresees less (access.period)");
        }
        double reservationS = 10 * Math.max(0.1, Time.toSeconds(periodNs)) / (1 - given.keep());
        if (roster.mostRadios() > 2
                && given.sensing()
                && Time.toSeconds(settings.warmupNs()) < reservationS
                && notes.durationS() < RESERVATIONS_TO_SETTLE * reservationS) {
            notes.add("all stations first select with nothing sensed, and keep that choice for "
                    + (given.keep() < 1
                            ? "about " + Notes.seconds(reservationS) + "; a longer warmup leaves this out"
                            : "good"));
        }
    }
}
