/**
 * The JMH benchmarks. Each iteration assembles a fresh model outside the timing, runs it once, and
 * checks the result.
 */
@NullMarked
package org.flatdevs.benchmarks;

import org.jspecify.annotations.NullMarked;
