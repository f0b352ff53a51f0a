package roadwave.input.internal.packets;

/** A row of a log, whose sequence number is {@link #UNNUMBERED} if it has none. */
record LogRow(long line, long sequence, LoggedMessage message) {
    static final long UNNUMBERED = -1;

    double timeS() {
        return message.timeS();
    }
}
