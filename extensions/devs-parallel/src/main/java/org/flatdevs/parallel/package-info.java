/**
 * Engines that run one model on many cores, and snapshots of a paused run. The packages under
 * {@code internal} are no part of the API.
 */
@NullMarked
package org.flatdevs.parallel;

import org.jspecify.annotations.NullMarked;
