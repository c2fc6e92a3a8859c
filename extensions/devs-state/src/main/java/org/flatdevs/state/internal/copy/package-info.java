/**
 * What a state may hold, and how each such class is taken apart and put back. {@link
 * org.flatdevs.state.internal.copy.CopyStrategies} is the list.
 */
@NullMarked
package org.flatdevs.state.internal.copy;

import org.jspecify.annotations.NullMarked;
