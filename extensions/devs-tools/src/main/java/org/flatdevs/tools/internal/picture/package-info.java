/** Folds a model's tree into a few boxes, lays them out, and draws them. */
@NullMarked
package org.flatdevs.tools.internal.picture;

import org.jspecify.annotations.NullMarked;
