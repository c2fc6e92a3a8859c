/**
 * A tree that has populations, as objects that can come and go: where each model is, its births and
 * retirements, and where a message goes by the couplings as they are written.
 */
@NullMarked
package org.flatdevs.internal.place;

import org.jspecify.annotations.NullMarked;
