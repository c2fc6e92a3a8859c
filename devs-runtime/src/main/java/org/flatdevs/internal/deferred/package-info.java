/** The side of a deferred component that the engine sees. */
@NullMarked
package org.flatdevs.internal.deferred;

import org.jspecify.annotations.NullMarked;
