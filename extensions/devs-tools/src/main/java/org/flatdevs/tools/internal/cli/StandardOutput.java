package org.flatdevs.tools.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * Standard output for a trace. It reports the failures that a {@code PrintStream} hides, and is
 * never closed.
 */
final class StandardOutput extends OutputStream {
  private final PrintStream out = System.out;

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    if (out.checkError()) {
      throw new IOException("it is closed or full");
    }
  }
}
