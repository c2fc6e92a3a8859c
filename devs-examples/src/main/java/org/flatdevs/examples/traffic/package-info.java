/**
 * Vangheluwe's traffic light, with a policeman who switches it off and on. It shows Classic DEVS, a
 * priority, and an initial elapsed time.
 */
@NullMarked
package org.flatdevs.examples.traffic;

import org.jspecify.annotations.NullMarked;
