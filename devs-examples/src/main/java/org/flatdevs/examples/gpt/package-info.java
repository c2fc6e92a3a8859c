/**
 * Generator, processor and transducer: the first coupled model of most DEVS courses. {@link
 * org.flatdevs.examples.gpt.Gpt} couples the three directly. {@link org.flatdevs.examples.gpt.Efp}
 * wraps two of them in an experimental frame, and closure under coupling says that it must give the
 * same result.
 */
@NullMarked
package org.flatdevs.examples.gpt;

import org.jspecify.annotations.NullMarked;
