package roadwave.scenarios.internal.safety;

/**
 * A score that runs must pass to be branched.
 *
 * @param branches how many runs one that passes becomes on average, itself included
 * @param share of the draws that a step of {@link ChainBrancher} replaces
 */
record Level(double score, double branches, double share) {}
