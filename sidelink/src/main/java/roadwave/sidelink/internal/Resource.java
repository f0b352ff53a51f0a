package roadwave.sidelink.internal;

/** Where one transmission lies: its slot, and its lowest subchannel. */
record Resource(long slot, int subchannel) {
    Resource later(long slots) {
        return new Resource(slot + slots, subchannel);
    }
}
