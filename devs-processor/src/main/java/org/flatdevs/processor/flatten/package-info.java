/**
 * Plans a root's simulator. A small tree of fixed shape is flattened here, at compile time. For any
 * other only its atomic types are listed, and nothing is expanded.
 */
@NullMarked
package org.flatdevs.processor.flatten;

import org.jspecify.annotations.NullMarked;
