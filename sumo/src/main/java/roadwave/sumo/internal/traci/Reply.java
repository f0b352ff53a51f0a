package roadwave.sumo.internal.traci;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads an answer value by value. Those that SUMO sends without their type are {@code bare}. */
public final class Reply {
    private final ByteBuffer bytes;

    Reply(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /** Returns how many values follow. */
    public int compound() {
        return expect(Tag.COMPOUND).getInt();
    }

    public double number() {
        return expect(Tag.DOUBLE).getDouble();
    }

    public int integer() {
        return expect(Tag.INTEGER).getInt();
    }

    public int signedByte() {
        return expect(Tag.BYTE).get();
    }

    public String text() {
        expect(Tag.STRING);
        return bareText();
    }

    public List<String> texts() {
        return list(expect(Tag.STRING_LIST).getInt(), Reply::bareText);
    }

    public <T> List<T> list(int count, Function<Reply, T> item) {
        return Stream.generate(() -> item.apply(this)).limit(count).toList();
    }

    public int bareByte() {
        return Byte.toUnsignedInt(bytes.get());
    }

    public int bareInteger() {
        return bytes.getInt();
    }

    public double bareNumber() {
        return bytes.getDouble();
    }

    public String bareText() {
        byte[] encoded = new byte[Math.max(0, Math.min(bytes.getInt(), bytes.remaining()))];
        bytes.get(encoded);
        return new String(encoded, StandardCharsets.UTF_8);
    }

    /** Skips a command's length, in either form, and its id. */
    Reply skipHeader() {
        commandId();
        return this;
    }

    int commandId() {
        if (bareByte() == 0) {
            bareInteger();
        }
        return bareByte();
    }

    private ByteBuffer expect(int tag) {
        int found = bareByte();
        if (found != tag) {
            throw new IllegalArgumentException("expected a value of type " + tag + ", found " + found);
        }
        return bytes;
    }
}
