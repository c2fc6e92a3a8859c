/**
 * Questions about Java itself, answered the same way by javac and the Eclipse compiler: generics,
 * access and annotation values. Nothing here knows about DEVS.
 */
@NullMarked
package org.flatdevs.processor.lang;

import org.jspecify.annotations.NullMarked;
