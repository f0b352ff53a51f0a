/**
 * What users' code sees of vehicles and driving.
 *
 * <p>Positions are the middle of the front bumper, headings are degrees clockwise from +y, and a gap is bumper to
 * bumper, all as in SUMO.
 */
@NullMarked
package roadwave.mobility;

import org.jspecify.annotations.NullMarked;
