/** What a model declares, as immutable data. The readers make it; the checks and writers use it. */
@NullMarked
package org.flatdevs.processor.model;

import org.jspecify.annotations.NullMarked;
