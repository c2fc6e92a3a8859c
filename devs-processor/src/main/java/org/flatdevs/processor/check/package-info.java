/** The rules that a model must keep, one class for each family of mistakes. Nothing here writes. */
@NullMarked
package org.flatdevs.processor.check;

import org.jspecify.annotations.NullMarked;
