/**
 * The simulation that a user holds. It drives one kernel a cycle at a time, queues input, and tells
 * observers and listeners what each cycle did. All of it is the same for every engine.
 */
@NullMarked
package org.flatdevs.internal.run;

import org.jspecify.annotations.NullMarked;
