package roadwave.engine.internal;

/** Well-mixed 64-bit hashes that name random streams. */
public final class Keys {
    /** 2^64 divided by the golden ratio: an odd step that visits every value. */
    public static final long STEP = 0x9E3779B97F4A7C15L;

    private Keys() {}

    public static long of(String text) {
        long key = text.length();
        for (int i = 0; i < text.length(); i++) {
            key = combine(key, text.charAt(i));
        }
        return key;
    }

    /** Depends on the order of its arguments. */
    public static long combine(long key, long value) {
        return mix(mix(key + STEP) + value);
    }

    /** SplitMix64's finaliser (Stafford's variant 13): a bijection in which every bit affects every other. */
    public static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
