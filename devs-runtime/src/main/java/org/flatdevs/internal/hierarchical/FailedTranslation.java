package org.flatdevs.internal.hierarchical;

import org.flatdevs.SimulationException;

/**
 * Travels in place of a message whose Z function failed. The fault counts only if a model would
 * have received the message, since the flat engine never translates one that goes nowhere.
 */
record FailedTranslation(SimulationException fault) {}
