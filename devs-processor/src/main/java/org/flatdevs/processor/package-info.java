/**
 * The annotation processor. It reads declarations into an immutable model, checks that, and writes
 * code for what passes. This package decides what happens in which round.
 */
@NullMarked
package org.flatdevs.processor;

import org.jspecify.annotations.NullMarked;
