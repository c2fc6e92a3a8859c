/**
 * The {@link org.flatdevs.state.internal.image.Image} of a state, and the uses of it that stay in
 * one JVM: going back to it, and comparing with it.
 */
@NullMarked
package org.flatdevs.state.internal.image;

import org.jspecify.annotations.NullMarked;
