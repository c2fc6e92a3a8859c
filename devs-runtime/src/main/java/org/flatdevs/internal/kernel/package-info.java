/**
 * The seam between what runs models and what drives a run. A {@link
 * org.flatdevs.internal.kernel.Kernel} is the resultant atomic model of a set of components. This
 * package holds what every kernel shares: the clock, the counts, the journal and the form of a
 * fault.
 */
@NullMarked
package org.flatdevs.internal.kernel;

import org.jspecify.annotations.NullMarked;
