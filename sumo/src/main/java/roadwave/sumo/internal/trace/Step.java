package roadwave.sumo.internal.trace;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.Fleet;

/** The vehicles that exist at one time of the source's clock, by id, and the persons, by {@link #personId}. */
public record Step(long timeNs, Map<String, Sample> samples, Map<String, Sample> persons) {
    public Step(long timeNs) {
        this(timeNs, new LinkedHashMap<>());
    }

    public Step(long timeNs, Map<String, Sample> samples) {
        this(timeNs, samples, new LinkedHashMap<>());
    }

    /** In SUMO a person and a vehicle can have the same id. */
    public static String personId(String sumoId) {
        return "person." + sumoId;
    }

    static String listedTwice(String id) {
        return "the vehicle " + Typed.quote(id) + " is listed twice at this time";
    }

    /** One who is listed twice counts once, and one with no place, as inside a vehicle, is absent. */
    void addPerson(String sumoId, Sample sample) {
        if (!Double.isNaN(sample.xM() + sample.yM())) {
            persons.putIfAbsent(personId(sumoId), sample);
        }
    }

    /** Adds a row of a file; {@code error} says where that is. */
    void add(String id, Sample sample, Function<String, InputException> error) {
        if (samples.put(id, sample.checked(error)) != null) {
            throw error.apply(listedTwice(id));
        }
        if (samples.size() > Fleet.MOST_VEHICLES) {
            throw error.apply("this step has more than the limit of " + Fleet.MOST_VEHICLES + " vehicles");
        }
    }
}
