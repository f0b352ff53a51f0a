package roadwave.scenarios.internal.safety;

/**
 * A whole run, as one node of a tree.
 *
 * @param cell for {@link FutureBrancher}: the cell from which its draws are its own
 * @param passed the score that it had passed by then
 */
record Branch(Trial trial, Reading reading, long cell, double passed) {}
