/**
 * The seam for engines whose partitions run in other JVMs. Such an engine extends {@link
 * org.flatdevs.parallel.internal.remote.RemoteEngine}, and runs a {@link
 * org.flatdevs.parallel.internal.remote.PartitionServer} on each node. All that it adds is a way to
 * carry bytes: a {@link org.flatdevs.parallel.internal.remote.NodeGroup} at the caller, and a
 * {@link org.flatdevs.parallel.internal.remote.NodeLink} on a node.
 */
@NullMarked
package org.flatdevs.parallel.internal.remote;

import org.jspecify.annotations.NullMarked;
