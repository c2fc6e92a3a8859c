package org.flatdevs.tools.internal.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the gauges of a model read on the node that it stays on. A {@link Gauge} takes it in the
 * place of the model.
 *
 * @param areVariables whether the values are those of a continuous model's variables
 */
public record RemoteState(
    Class<?> type, boolean areVariables, Map<String, @Nullable Object> values) {}
