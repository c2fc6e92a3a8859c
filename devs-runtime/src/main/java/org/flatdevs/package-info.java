/**
 * What a modeller touches: the {@link org.flatdevs.Bag} and {@link org.flatdevs.Out} that a model's
 * functions take, and the {@link org.flatdevs.Simulation} that a generated {@code XSimulator}
 * returns. This package depends on no other part of the runtime.
 */
@NullMarked
package org.flatdevs;

import org.jspecify.annotations.NullMarked;
