/**
 * Runs one model on many machines, or many replications, on Apache Pekko Cluster. The packages
 * under {@code internal} are no part of the API.
 */
@NullMarked
package org.flatdevs.cluster;

import org.jspecify.annotations.NullMarked;
