/**
 * A second calculation of every metric of summary.csv, by brute force from a run's scenario and logs. It follows
 * docs/results.md and shares no code with the recorders. Start at {@link roadwave.scenarios.reference.ReferenceTest}.
 *
 * <p>The logs are rounded, and the docs allow the recorders some approximations. So each metric is calculated twice,
 * with every doubt settled downward and upward, and must lie between the two results. Where nothing is in doubt they
 * coincide.
 *
 * <p>Times are seconds, and NaN stands for a blank metric.
 */
package roadwave.scenarios.reference;
