/** Writes every message and state of a run to a file. */
@NullMarked
package org.flatdevs.tools.trace;

import org.jspecify.annotations.NullMarked;
