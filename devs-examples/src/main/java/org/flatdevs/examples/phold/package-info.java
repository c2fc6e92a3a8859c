/**
 * PHOLD, the usual benchmark of parallel engines: nodes pass a fixed population of events to each
 * other at random. It shows a lookahead, and a model that saves its own state.
 */
@NullMarked
package org.flatdevs.examples.phold;

import org.jspecify.annotations.NullMarked;
