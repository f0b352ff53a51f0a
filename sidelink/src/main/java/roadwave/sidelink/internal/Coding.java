package roadwave.sidelink.internal;

/** A modulation and coding scheme. */
interface Coding {
    /** The bits of a message that an allocation of this many resource blocks holds, beside its control information. */
    double capacityBits(int blocks);

    int bitsPerSymbol();

    /** The bits of a message in a resource block that carries nothing else. */
    double bitsPerBlock();

    /** The linear SINR that WiLabV2Xsim's attenuated Shannon bound asks for a message of this size. */
    double shannonSinr(int bytes);
}
