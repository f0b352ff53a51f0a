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
    /** Where the index has the two ends, which is where a search along the line starts. */
    int firstPosition;

    int lastPosition;

    /** Aims at one of the radios that were just found around the sender. */
    public Sightline aim(Body sender, Nearby radios, int radio, double nowS) {
        timeS = nowS;
        senderSlot = sender.slot();
        receiverSlot = radios.slots[radio];
        firstPosition = Math.min(sender.position, radios.positions[radio]);
        lastPosition = Math.max(sender.position, radios.positions[radio]);
        halfXM = radios.eastM[radio] / 2;
        halfYM = radios.northM[radio] / 2;
        middleXM = sender.antennaXM(nowS) + halfXM;
        middleYM = sender.antennaYM(nowS) + halfYM;
        return this;
    }

    public double lengthM() {
        return 2 * Math.sqrt(halfXM * halfXM + halfYM * halfYM);
    }
}
