package roadwave.phy.internal.geometry;

/** The line between two antennas at one instant. One object is aimed again and again, so loops allocate nothing. */
public final class Sightline {
    double timeS;
    double middleXM;
    double middleYM;
    /** From the middle to the receiver. */
    double halfXM;

    double halfYM;
    int senderSlot;
    int receiverSlot;

    public Sightline aim(Body sender, Body receiver, double nowS) {
        timeS = nowS;
        senderSlot = sender.slot();
        receiverSlot = receiver.slot();
        middleXM = (sender.antennaXM(nowS) + receiver.antennaXM(nowS)) / 2;
        middleYM = (sender.antennaYM(nowS) + receiver.antennaYM(nowS)) / 2;
        halfXM = (receiver.antennaXM(nowS) - sender.antennaXM(nowS)) / 2;
        halfYM = (receiver.antennaYM(nowS) - sender.antennaYM(nowS)) / 2;
        return this;
    }

    /** Whether the body is a third vehicle whose footprint this line touches. */
    public boolean crosses(Body body) {
        return body.isCrossedBy(this) && body.slot() != senderSlot && body.slot() != receiverSlot;
    }

    public double lengthM() {
        return 2 * Math.sqrt(halfXM * halfXM + halfYM * halfYM);
    }
}
