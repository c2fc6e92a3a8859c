/** Saves a paused run to a file, so that it can go on later, in another JVM. */
@NullMarked
package org.flatdevs.state;

import org.jspecify.annotations.NullMarked;
