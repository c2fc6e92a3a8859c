/** Draws the structure of a model. */
@NullMarked
package org.flatdevs.tools.diagram;

import org.jspecify.annotations.NullMarked;
