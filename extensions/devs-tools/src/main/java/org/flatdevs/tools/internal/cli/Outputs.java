package org.flatdevs.tools.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/** Checks the files that a command will write, before it runs for an hour or replaces its input. */
final class Outputs {
  private Outputs() {}

  /** Whether a name stands for the standard stream, and not for a file. */
  static boolean isStandard(@Nullable Path name) {
    return name != null && name.toString().equals("-");
  }

  static void check(List<Path> inputs, @Nullable Path... outputs) {
    List<Path> taken = new ArrayList<>(inputs);
    for (Path output : outputs) {
      if (isStandard(output)) {
        throw new Mistake(
            "Only --trace and --output take - for standard output. For a file of that name, write"
                + " ./-.");
      }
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
