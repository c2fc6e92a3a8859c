/** Decides which partition each model goes to, and divides the routes to match. */
@NullMarked
package org.flatdevs.parallel.internal.split;

import org.jspecify.annotations.NullMarked;
