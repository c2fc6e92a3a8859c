/** Feeds a simulation from a file of timed events. */
@NullMarked
package org.flatdevs.tools.events;

import org.jspecify.annotations.NullMarked;
