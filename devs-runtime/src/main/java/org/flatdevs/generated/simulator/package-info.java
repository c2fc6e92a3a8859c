/**
 * For generated code only. This is what an {@code XSimulator} calls to start a run, and what its
 * straight-line kernel is built from.
 */
@NullMarked
package org.flatdevs.generated.simulator;

import org.jspecify.annotations.NullMarked;
