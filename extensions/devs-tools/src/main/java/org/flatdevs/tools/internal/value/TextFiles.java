package org.flatdevs.tools.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Opens the files that the tools write. */
public final class TextFiles {
  private TextFiles() {}

  /** In UTF-8. Half of a surrogate pair becomes a question mark, and does not end the run. */
  public static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  public static Writer create(Path file) {
    try {
      return writer(Files.newOutputStream(file));
    } catch (IOException failure) {
      throw Mistake.cannot("write", file, failure);
    }
  }

  public static void write(Path file, String text) {
    try (Writer out = create(file)) {
      out.write(text);
    } catch (IOException failure) {
      throw Mistake.cannot("write", file, failure);
    }
  }

  /** What follows the last dot of the name, in lower case. */
  public static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Reads a text that is in the jar, beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
