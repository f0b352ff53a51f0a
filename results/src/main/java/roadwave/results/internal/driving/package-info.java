/** Records how vehicles drive: crashes, gaps, and the quality of each platoon member's control. */
@NullMarked
package roadwave.results.internal.driving;

import org.jspecify.annotations.NullMarked;
