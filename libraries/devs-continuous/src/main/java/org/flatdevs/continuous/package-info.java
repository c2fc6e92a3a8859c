/**
 * Quantities that change all the time, such as a level or a speed, in a model of discrete events.
 * Write them as {@link org.flatdevs.continuous.Equations}, or wire them from blocks such as an
 * {@link org.flatdevs.continuous.Integrator}.
 */
@NullMarked
package org.flatdevs.continuous;

import org.jspecify.annotations.NullMarked;
