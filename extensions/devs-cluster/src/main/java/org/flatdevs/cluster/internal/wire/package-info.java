/** What callers and nodes send each other, and how it and a modeller's objects become bytes. */
@NullMarked
package org.flatdevs.cluster.internal.wire;

import org.jspecify.annotations.NullMarked;
