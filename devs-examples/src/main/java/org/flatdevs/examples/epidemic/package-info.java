/** An epidemic on a grid of districts, coupled to an ordinary model that orders lockdowns. */
@NullMarked
package org.flatdevs.examples.epidemic;

import org.jspecify.annotations.NullMarked;
