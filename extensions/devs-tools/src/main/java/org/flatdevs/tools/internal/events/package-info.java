/** Reads event files in the forms that people save them in, and feeds their rows to a run. */
@NullMarked
package org.flatdevs.tools.internal.events;

import org.jspecify.annotations.NullMarked;
