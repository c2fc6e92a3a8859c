/**
 * What the runtime's kernels share: the bookkeeping around each call into a model, the rounding of
 * its times to ticks, and the choice among Classic models that are due together.
 */
@NullMarked
package org.flatdevs.internal.kernel;

import org.jspecify.annotations.NullMarked;
