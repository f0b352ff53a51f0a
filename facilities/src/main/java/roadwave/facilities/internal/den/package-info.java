/** Decentralised environmental notification (ETSI EN 302 637-3) over a single hop, and the applications that use it. */
@NullMarked
package roadwave.facilities.internal.den;

import org.jspecify.annotations.NullMarked;
