/** Decentralised congestion control: each station spaces its frames by the busy ratio that it measures. */
@NullMarked
package roadwave.facilities.internal.dcc;

import org.jspecify.annotations.NullMarked;
