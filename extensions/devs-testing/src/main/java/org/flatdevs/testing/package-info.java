/** Tests a model in a few typed lines. Start from {@link org.flatdevs.testing.Scenario}. */
@NullMarked
package org.flatdevs.testing;

import org.jspecify.annotations.NullMarked;
