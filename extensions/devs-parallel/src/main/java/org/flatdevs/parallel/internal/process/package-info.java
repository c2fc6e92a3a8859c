/**
 * One partition at work. A {@link org.flatdevs.parallel.internal.process.Partition} wraps a kernel,
 * and a logical process drives it by one of the algorithms. A process never blocks and knows only
 * its transport, so the same code runs on a thread and on a node of a cluster.
 */
@NullMarked
package org.flatdevs.parallel.internal.process;

import org.jspecify.annotations.NullMarked;
