package org.flatdevs.tools.internal.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flatdevs.InputPort;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.events.EventFeed;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * One {@code --input}: a file, or {@code PORT=FILE}.
 *
 * @param port empty if the file names its ports itself
 */
record InputOption(String port, Path file) {
  static InputOption parse(String text) {
    String[] parts = text.split("=", 2);
    // A file's own name may hold an equals sign.
    boolean hasPort =
        parts.length == 2 && parts[0].matches("[^/\\\\.]+") && !new File(text).exists();
    InputOption input =
        hasPort ? new InputOption(parts[0], Path.of(parts[1])) : new InputOption("", Path.of(text));
    if (Outputs.isStandard(input.file) && !Files.exists(input.file)) {
      throw new Mistake("--input cannot take standard input, since an event file is read twice.");
    }
    return input;
  }

  EventFeed.Source sourceIn(Simulation<?> simulation) {
    Map<String, InputPort<?>> ports = new LinkedHashMap<>();
    simulation.structure().inputs().forEach(input -> ports.put(input.name(), input));
    return new EventFeed.Source(
        port.isEmpty() ? Optional.empty() : Optional.of(Choices.pick("an input port", ports, port)),
        file);
  }
}
