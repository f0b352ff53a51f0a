package roadwave.input.internal.packets;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a log says of its links.
 *
 * @param links in the order of their first rows
 * @param notes what was inferred or left out
 */
public record PacketLog(List<Link> links, List<String> notes) {
    /** A name that the log does not give is empty. */
    public record Name(String sender, String receiver, String pass) {}

    /** One pass of one sender at one receiver. Nothing is known of the time between its stretches. */
    public record Link(Name name, List<List<LoggedMessage>> stretches) {}

    /** Each has at least one message, in the order of sending. */
    public Stream<List<LoggedMessage>> stretches() {
        return links.stream().flatMap(link -> link.stretches().stream());
    }

    public Stream<LoggedMessage> messages() {
        return stretches().flatMap(List::stream);
    }

    /** The mean time from one message to the next; NaN if no stretch has two. */
    public double periodS() {
        return stretches()
                        .mapToDouble(all ->
                                all.get(all.size() - 1).sentS() - all.get(0).sentS())
                        .sum()
                / stretches().mapToLong(all -> all.size() - 1).sum();
    }
}
