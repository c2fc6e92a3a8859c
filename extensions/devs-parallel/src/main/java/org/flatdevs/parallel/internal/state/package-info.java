/** Saves the states of models, and puts them back into the same objects. */
@NullMarked
package org.flatdevs.parallel.internal.state;

import org.jspecify.annotations.NullMarked;
