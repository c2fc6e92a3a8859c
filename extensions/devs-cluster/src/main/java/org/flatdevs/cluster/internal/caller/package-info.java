/**
 * The side that has the model: it joins a cluster, hands out partitions or replications, and
 * gathers the results.
 */
@NullMarked
package org.flatdevs.cluster.internal.caller;

import org.jspecify.annotations.NullMarked;
