package roadwave.sumo.internal.traci;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A connection to SUMO. Each request is one message with one command. */
public final class Traci {
    // Variables that several parts use.
    public static final int ID_LIST = 0x00;
    public static final int SPEED = 0x40;
    public static final int POSITION = 0x39;
    public static final int ANGLE = 0x43;
    public static final int LENGTH = 0x44;
    public static final int WIDTH = 0x4D;
    public static final int TYPE = 0x4F;
    public static final int STEP_LENGTH = 0x7B;
    public static final int HEIGHT = 0xBC;

    private static final int STEP = 0x02;
    private static final int CLOSE = 0x7F;
    private static final double NO_LIMIT = -0x1p30;
    private static final int LONGEST_SHORT_COMMAND = 255;

    private final DataInputStream in;
    private final OutputStream out;
    private final Function<IOException, RuntimeException> failure;

    /** Ids are unique only within a domain. */
    public record Subject(Domain domain, String id) {}

    /** SUMO has understood a command and turned it down. */
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    /** {@code failure} makes what a request throws when it is refused, or when the connection breaks. */
    public Traci(InputStream in, OutputStream out, Function<IOException, RuntimeException> failure) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = out;
        this.failure = failure;
    }

    /** Makes one step, and returns the subscribed values. */
    public Map<Subject, Values> step() {
        return request(STEP, new Arguments().bareNumber(0), reply -> {
            var results = new HashMap<Subject, Values>();
            for (int count = reply.bareInteger(); count > 0; count--) {
                results.put(new Subject(Domain.ofResult(reply.commandId()), reply.bareText()), new Values(reply));
            }
            return results;
        });
    }

    /** Returns the present values. */
    public Values subscribe(Domain domain, String id, int... variables) {
        Arguments body = new Arguments()
                .bareNumber(NO_LIMIT)
                .bareNumber(NO_LIMIT)
                .bareText(id)
                .bareByte(variables.length);
        Arrays.stream(variables).forEach(body::bareByte);
        return request(domain.subscribeCommand(), body, reply -> {
            reply.skipHeader().bareText();
            return new Values(reply);
        });
    }

    public <T> T get(Domain domain, String id, int variable, Function<Reply, T> parser) {
        return get(domain, id, variable, new Arguments(), parser);
    }

    public <T> T get(Domain domain, String id, int variable, Arguments arguments, Function<Reply, T> parser) {
        return request(domain.getCommand(), about(id, variable).then(arguments), reply -> {
            reply.skipHeader().bareByte();
            reply.bareText();
            return parser.apply(reply);
        });
    }

    public void set(Domain domain, String id, int variable, Arguments value) {
        request(domain.setCommand(), about(id, variable).then(value), reply -> reply);
    }

    /** Lets SUMO finish its output files. */
    public void close() throws IOException {
        exchange(CLOSE, new Arguments());
    }

    /** As {@link #set}, but returns whether SUMO has carried the command out. */
    public boolean accepts(Domain domain, String id, int variable, Arguments value) {
        try {
            return exchange(domain.setCommand(), about(id, variable).then(value))
                            .skipHeader()
                            .bareByte()
                    == 0;
        } catch (IOException e) {
            throw failure.apply(e);
        }
    }

    /** The parser gets the reply after its status. */
    private <T> T request(int command, Arguments body, Function<Reply, T> parser) {
        try {
            Reply reply = exchange(command, body).skipHeader();
            boolean isDone = reply.bareByte() == 0;
            String reason = reply.bareText();
            if (!isDone) {
                throw new Refusal(reason);
            }
            return parser.apply(reply);
        } catch (IOException e) {
            throw failure.apply(e);
        } catch (UncheckedIOException e) {
            throw failure.apply(Objects.requireNonNull(e.getCause()));
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw failure.apply(new IOException("a reply is not what it says", e));
        }
    }

    private Reply exchange(int command, Arguments body) throws IOException {
        int shortLength = body.toBytes().length + 2;
        boolean isLong = shortLength > LONGEST_SHORT_COMMAND;
        Arguments message = new Arguments().bareInteger(shortLength + (isLong ? 8 : 4));
        (isLong ? message.bareByte(0).bareInteger(shortLength + 4) : message.bareByte(shortLength))
                .bareByte(command)
                .then(body);
        out.write(message.toBytes());
        int length = in.readInt() - Integer.BYTES;
        byte[] reply = in.readNBytes(Math.max(0, length));
        if (length <= 0 || reply.length < length) {
            throw new EOFException();
        }
        return new Reply(reply);
    }

    private static Arguments about(String id, int variable) {
        return new Arguments().bareByte(variable).bareText(id);
    }
}
