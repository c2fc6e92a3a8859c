/** A forest fire in a wind, as a grid of cells. */
@NullMarked
package org.flatdevs.examples.wildfire;

import org.jspecify.annotations.NullMarked;
