package roadwave.scenarios.internal.safety;

/** Makes the trials of one scenario. It is called from several threads. */
interface Trials {
    Reading make(Trial trial);
}
