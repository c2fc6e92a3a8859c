/**
 * The side that does the work: a node takes jobs from callers, and runs each on threads of its own.
 */
@NullMarked
package org.flatdevs.cluster.internal.node;

import org.jspecify.annotations.NullMarked;
