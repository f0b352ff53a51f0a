/** The replay page: a run's vehicles and frames, packed into one HTML file with the script that plays them. */
@NullMarked
package roadwave.results.internal.replay;

import org.jspecify.annotations.NullMarked;
