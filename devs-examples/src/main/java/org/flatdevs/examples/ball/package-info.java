/**
 * A bouncing ball, from two quantised-state integrators and a floor. In theory its bounces pile up
 * without end at a finite time. Here the floor lays the ball to rest once a bounce is too low to
 * measure, so the run ends by itself.
 */
@NullMarked
package org.flatdevs.examples.ball;

import org.jspecify.annotations.NullMarked;
