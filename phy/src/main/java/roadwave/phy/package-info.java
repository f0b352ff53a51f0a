/**
 * What users' code sees of the radio channel: implement {@link PathLossModel} to add a propagation model.
 *
 * <p>Names end in their unit: {@code Db} for ratios, {@code Dbm} for power levels.
 */
@NullMarked
package roadwave.phy;

import org.jspecify.annotations.NullMarked;
