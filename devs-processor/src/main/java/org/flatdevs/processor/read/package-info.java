/**
 * Turns declarations into models, from source or from class files. A reader reports what is wrong
 * with a declaration in itself, and leaves what depends on other models to the checks.
 */
@NullMarked
package org.flatdevs.processor.read;

import org.jspecify.annotations.NullMarked;
