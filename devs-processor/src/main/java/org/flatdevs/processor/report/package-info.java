/** Errors and warnings: their tags, where they point, and the near names that they suggest. */
@NullMarked
package org.flatdevs.processor.report;

import org.jspecify.annotations.NullMarked;
