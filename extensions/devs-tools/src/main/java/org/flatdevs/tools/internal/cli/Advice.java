package org.flatdevs.tools.internal.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The runtime's messages name its Java API. On the command line they must name the options. */
final class Advice {
  private static final Map<String, String> OPTIONS =
      Map.of(
          "Settings.withResolution", "--resolution",
          "Settings.withZeroTimeLimit", "--zero-time-limit",
          "Engine.flat()", "--engine flat",
          "Engine.hierarchical()", "--engine hierarchical");

  private Advice() {}

  static String withOptions(@Nullable String message) {
    String text = String.valueOf(message);
    for (Map.Entry<String, String> option : OPTIONS.entrySet()) {
      text = text.replace(option.getKey(), option.getValue());
    }
    return text;
  }
}
