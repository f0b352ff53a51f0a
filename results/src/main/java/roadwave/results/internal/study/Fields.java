package roadwave.results.internal.study;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The fields of a record: big-endian numbers, and texts in UTF-8 after their length. */
final class Fields {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Fields raw(byte[] content) {
        bytes.writeBytes(content);
        return this;
    }

    Fields number(int value) {
        return raw(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    Fields wide(long value) {
        return raw(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }

    Fields text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return number(encoded.length).raw(encoded);
    }

    Fields texts(Collection<String> texts) {
        number(texts.size());
        texts.forEach(this::text);
        return this;
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }

    static String readText(ByteBuffer in) {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return new String(encoded, StandardCharsets.UTF_8);
    }

    static List<String> readTexts(ByteBuffer in) {
        var texts = new ArrayList<String>();
        for (int left = in.getInt(); left > 0; left--) {
            texts.add(readText(in));
        }
        return texts;
    }
}
