/** The checkpoint file: its frame, what it says of the run, and the classes that it may name. */
@NullMarked
package org.flatdevs.state.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
