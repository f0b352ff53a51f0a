package roadwave.sumo.internal.traci;

/** The byte before a value that gives its type. */
final class Tag {
    static final int POSITION_3D = 0x03;
    static final int ROAD_POSITION = 0x04;
    static final int UNSIGNED_BYTE = 0x07;
    static final int BYTE = 0x08;
    static final int INTEGER = 0x09;
    static final int DOUBLE = 0x0B;
    static final int STRING = 0x0C;
    static final int STRING_LIST = 0x0E;
    static final int COMPOUND = 0x0F;

    private Tag() {}
}
