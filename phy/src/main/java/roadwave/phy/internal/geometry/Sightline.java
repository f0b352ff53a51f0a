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
        double xM = sender.antennaXM(nowS);
        double yM = sender.antennaYM(nowS);
        aim(sender.slot(), receiver.slot(), xM, yM, receiver.antennaXM(nowS) - xM, receiver.antennaYM(nowS) - yM, nowS);
        return this;
    }

    /** Between two points, for what does not move. */
    public Sightline aim(double fromXM, double fromYM, double toXM, double toYM) {
        aim(Scene.NONE, Scene.NONE, fromXM, fromYM, toXM - fromXM, toYM - fromYM, 0);
        return this;
    }

    public double lengthM() {
        return 2 * Math.sqrt(halfXM * halfXM + halfYM * halfYM);
    }

    void aim(int fromSlot, int toSlot, double xM, double yM, double dxM, double dyM, double nowS) {
        timeS = nowS;
        senderSlot = fromSlot;
        receiverSlot = toSlot;
        halfXM = dxM / 2;
        halfYM = dyM / 2;
        middleXM = xM + halfXM;
        middleYM = yM + halfYM;
    }

    boolean isThird(int slot) {
        return slot != senderSlot && slot != receiverSlot;
    }
}
