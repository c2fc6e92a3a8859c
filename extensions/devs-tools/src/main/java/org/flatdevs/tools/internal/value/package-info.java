/** Turns text into a modeller's values, and a modeller's objects into plain data. */
@NullMarked
package org.flatdevs.tools.internal.value;

import org.jspecify.annotations.NullMarked;
