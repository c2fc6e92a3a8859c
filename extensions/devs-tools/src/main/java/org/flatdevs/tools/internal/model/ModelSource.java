package org.flatdevs.tools.internal.model;

import java.util.Map;
import java.util.function.Supplier;

/** What a command makes its models from: a class, or a scenario file. */
public interface ModelSource {
  /** Takes the values of {@code --set}. Each call of the result makes a new model. */
  Supplier<Object> with(Map<String, String> values);
}
