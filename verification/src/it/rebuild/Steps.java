import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Edits the sources between builds, and compares what two builds left. */
final class Steps {
  private static final Path SOURCES = Path.of("src/main/java/plant");
  private static final Path KEPT = Path.of("kept.txt");

  private Steps() {}

  public static void main(String[] args) throws IOException {
    for (String step : args[0].split("\\+")) {
      switch (step) {
        case "rename" -> {
          // The top model is not edited, but its simulator holds the pump's ports.
          renamePort("Pump.java");
          renamePort("Station.java");
        }
        case "delete" -> Files.delete(SOURCES.resolve("Spare.java"));
        case "keep" -> Files.write(KEPT, outputs());
        case "compare" -> {
          if (outputs().size() < 10 || !outputs().equals(Files.readAllLines(KEPT))) {
            throw new AssertionError(outputs() + " is not " + Files.readAllLines(KEPT));
          }
        }
        default -> throw new IllegalArgumentException(step);
      }
    }
  }

  private static void renamePort(String name) throws IOException {
    Path file = SOURCES.resolve(name);
    Files.writeString(file, Files.readString(file).replace("water", "brine"));
  }

  private static List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("target"))) {
      return files
          .filter(file -> file.toString().matches(".*\\.(class|java)"))
          .sorted()
          .map(file -> file + " " + hash(file))
          .toList();
    }
  }

  private static int hash(Path file) {
    try {
      return Arrays.hashCode(Files.readAllBytes(file));
    } catch (IOException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
