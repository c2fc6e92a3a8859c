/** Writes the adapter, the port handles and the simulator of each model that passed its checks. */
@NullMarked
package org.flatdevs.processor.write;

import org.jspecify.annotations.NullMarked;
