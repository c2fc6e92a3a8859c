/** Collections of primitive values, which hold no boxes and allocate only to grow. */
@NullMarked
package org.flatdevs.internal.collect;

import org.jspecify.annotations.NullMarked;
