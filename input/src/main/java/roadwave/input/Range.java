package roadwave.input;

/** The values that a numeric {@link Setting} accepts. NaN and infinity never pass. */
public enum Range {
    ANY,
    POSITIVE,
    NOT_NEGATIVE,
    /** From 0 to 1, both included. */
    FRACTION
}
