/**
 * The caller's side of a partitioned run: one kernel over all of the partitions, which puts their
 * work back into the flat engine's order.
 */
@NullMarked
package org.flatdevs.parallel.internal.drive;

import org.jspecify.annotations.NullMarked;
