/** Finds a compiled model by its name, builds it from named values, and finds its parts. */
@NullMarked
package org.flatdevs.tools.internal.model;

import org.jspecify.annotations.NullMarked;
