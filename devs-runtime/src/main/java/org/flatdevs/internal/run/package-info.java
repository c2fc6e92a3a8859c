/**
 * The simulation that a user holds. It drives one kernel a cycle at a time, queues input, and runs
 * the start and stop hooks. All of it is the same for every engine.
 */
@NullMarked
package org.flatdevs.internal.run;

import org.jspecify.annotations.NullMarked;
