package roadwave.scenarios.internal.safety;

/** What is kept of a trial: the question's metric, and the one that guides toward it. NaN stands for a blank. */
record Reading(double metric, double guide) {}
