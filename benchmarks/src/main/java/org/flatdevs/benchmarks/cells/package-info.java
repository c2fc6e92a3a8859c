/**
 * Four cell models whose arithmetic is exact, so that their results can be compared with Cadmium's
 * byte for byte.
 */
@NullMarked
package org.flatdevs.benchmarks.cells;

import org.jspecify.annotations.NullMarked;
