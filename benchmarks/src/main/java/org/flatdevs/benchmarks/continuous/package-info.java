/**
 * The differential equations that are timed, each for our solvers and for Hipparchus used directly.
 */
@NullMarked
package org.flatdevs.benchmarks.continuous;

import org.jspecify.annotations.NullMarked;
