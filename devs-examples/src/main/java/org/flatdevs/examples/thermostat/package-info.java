/**
 * A room whose temperature changes all the time, and a controller that looks at it now and then.
 */
@NullMarked
package org.flatdevs.examples.thermostat;

import org.jspecify.annotations.NullMarked;
