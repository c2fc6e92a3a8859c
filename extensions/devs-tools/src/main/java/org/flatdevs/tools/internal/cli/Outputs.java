package org.flatdevs.tools.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/** Checks the files that a command will write, before it runs for an hour or replaces its input. */
final class Outputs {
  private Outputs() {}

  static void check(@Nullable Path input, @Nullable Path... outputs) {
    List<Path> taken = new ArrayList<>(Stream.ofNullable(input).toList());
    for (Path output : outputs) {
      if (output != null) {
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(output) || !Files.isDirectory(folder)) {
          throw new Mistake(
              "Cannot write "
                  + output
                  + ": "
                  + (Files.isDirectory(output)
                      ? "it is a folder."
                      : "there is no folder " + folder + "."));
        }
        if (!Files.isWritable(Files.exists(output) ? output : folder)) {
          throw new Mistake("Cannot write " + output + ": permission is denied.");
        }
        if (taken.stream().anyMatch(other -> isSame(other, output))) {
          throw new Mistake(output + " is named twice, and one use would overwrite the other.");
        }
        taken.add(output);
      }
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }
}
