package roadwave.scenarios.internal.wiring;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roadwave.facilities.internal.IdPatterns;
import roadwave.input.SettingException;
import roadwave.input.internal.Models;
import roadwave.input.internal.text.Typed;
import roadwave.scenarios.internal.settings.ReceiverGroup;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Refuses {@code receiverGroups} that cannot work, and whatever asks an antenna to be a station. */
record GroupCheck(ScenarioSettings settings) {
    void run() {
        if (!settings.receiverGroups().isEmpty() && !settings.access().combinesAntennas()) {
            throw new SettingException(
                    "receiverGroups",
                    "does not apply to " + Models.nameOf(settings.access().getClass())
                            + "; only ieee80211p and ieee80211bd combine antennas");
        }
        var grouped = new HashSet<String>();
        for (int index = 0; index < settings.receiverGroups().size(); index++) {
            ReceiverGroup group = settings.receiverGroups().get(index);
            String key = "receiverGroups." + index;
            requireUnit(key + ".lead", group.lead(), group.lead()::equals);
            group.antennas()
                    .forEach(pattern -> requireUnit(key + ".antennas", pattern, id -> IdPatterns.matches(pattern, id)));
            List<String> antennaIds = group.antennaIds(settings.roadsideUnits());
            for (String id :
                    Stream.concat(Stream.of(group.lead()), antennaIds.stream()).toList()) {
                if (!grouped.add(id)) {
                    throw new SettingException(key, "takes " + Typed.quote(id) + ", which is in an earlier group");
                }
            }
            refuseSending(group);
            antennaIds.forEach(id -> refuseMentions(group, id));
        }
    }

    private void requireUnit(String key, String name, Predicate<String> matches) {
        if (settings.roadsideUnits().stream().map(RoadsideUnit::id).noneMatch(matches)) {
            throw new SettingException(key, "names " + Typed.quote(name) + ", but no roadside unit has such an id");
        }
    }

    private void refuseSending(ReceiverGroup group) {
        for (int index = 0; index < settings.roadsideUnits().size(); index++) {
            RoadsideUnit unit = settings.roadsideUnits().get(index);
            boolean isSetToSend = unit.sendsCams()
                    || unit.txPowerDbm().isPresent()
                    || unit.bitrateBps().isPresent();
            if (isSetToSend && group.hasAntenna(unit.id())) {
                throw new SettingException(
                        "roadsideUnits." + index,
                        "can have no sendsCams, txPower or bitrate: " + onlyListens(group, unit.id()));
            }
        }
    }

    /** A pattern that takes in the lead too means the group. The link of link.csv may end at any antenna. */
    private void refuseMentions(ReceiverGroup group, String antennaId) {
        for (UnmatchedIds.Mention mention : UnmatchedIds.stationMentions(settings)) {
            if (mention.matches(antennaId) && !mention.matches(group.lead())) {
                throw new SettingException(
                        mention.key(),
                        "names " + Typed.quote(mention.pattern()) + ", but " + onlyListens(group, antennaId)
                                + "; name the lead");
            }
        }
    }

    private static String onlyListens(ReceiverGroup group, String antennaId) {
        return Typed.quote(antennaId) + " is only an antenna of " + Typed.quote(group.lead());
    }
}
