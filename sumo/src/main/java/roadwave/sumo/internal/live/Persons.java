package roadwave.sumo.internal.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import roadwave.engine.internal.RandomStreams;
import roadwave.sumo.internal.trace.RadioShares;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;
import roadwave.sumo.internal.traci.Values;

/** SUMO's persons. Only those who carry a radio are followed. */
final class Persons {
    private final Traci traci;
    private final RadioShares radios;
    private final RandomStreams streams;
    private final Map<String, String> carriersTypes = new HashMap<>();
    private final Set<String> leftOut = new HashSet<>();

    Persons(Traci traci, RadioShares radios, RandomStreams streams) {
        this.traci = traci;
        this.radios = radios;
        this.streams = streams;
    }

    /** Hands each carrier's values to {@code sampler}, with the name of its type. */
    Map<String, Sample> carriers(
            Map<Traci.Subject, Values> subscribed, BiFunction<String, Values, Optional<Sample>> sampler) {
        var carriers = new LinkedHashMap<String, Sample>();
        for (String id : traci.get(Domain.PERSON, "", Traci.ID_LIST, Reply::texts)) {
            Optional.ofNullable(subscribed.get(new Traci.Subject(Domain.PERSON, id)))
                    .or(() -> meet(id))
                    .flatMap(values -> sampler.apply(Objects.requireNonNull(carriersTypes.get(id)), values))
                    .ifPresent(sample -> carriers.put(Step.personId(id), sample));
        }
        return carriers;
    }

    Optional<String> note() {
        return leftOut.isEmpty() || !carriersTypes.isEmpty() || radios.equippedPersonShare() > 0
                ? Optional.empty()
                : Optional.of("SUMO's " + leftOut.size()
                        + " person(s) are left out; sumo.equippedPersonShare gives them radios");
    }

    private Optional<Values> meet(String id) {
        if (leftOut.contains(id)) {
            return Optional.empty();
        }
        String type = traci.get(Domain.PERSON, id, Traci.TYPE, Reply::text);
        if (!radios.equips(Step.personId(id), type, true, streams)) {
            leftOut.add(id);
            return Optional.empty();
        }
        carriersTypes.put(id, type);
        return Optional.of(traci.subscribe(Domain.PERSON, id, Traci.POSITION, Traci.ANGLE, Traci.SPEED));
    }
}
