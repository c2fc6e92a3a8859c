/**
 * An image as bytes, for a checkpoint or another node, and the objects that are built from those
 * bytes.
 */
@NullMarked
package org.flatdevs.state.internal.format;

import org.jspecify.annotations.NullMarked;
