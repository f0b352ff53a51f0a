package roadwave.phy.internal.medium;

/** The MAC above a {@link Radio}. It must not transmit from within these calls. */
public interface RadioListener {
    /** Called only while the radio is {@linkplain Radio#watchCarrier watched}, as is {@link #mediumIdle}. */
    void mediumBusy();

    void mediumIdle();

    /** The radio's own frame has ended. The medium still counts as busy during the call. */
    void transmitted();

    void received(Frame frame, double powerMw, double sinr);

    /** A frame that the radio was locked on to has ended in error. */
    void receptionFailed();
}
