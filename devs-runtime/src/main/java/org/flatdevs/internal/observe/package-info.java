/** Tells observers and listeners what each cycle did, in the same way for every engine. */
@NullMarked
package org.flatdevs.internal.observe;

import org.jspecify.annotations.NullMarked;
