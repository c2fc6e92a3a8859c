/** Each model's random stream, which gives the same numbers on every JDK. */
@NullMarked
package org.flatdevs.internal.random;

import org.jspecify.annotations.NullMarked;
