package org.flatdevs.tools.trace;

import java.io.Closeable;
import java.io.IOException;

/** Writes entries in one format. */
interface EntryWriter extends Closeable {
  void write(Entry entry) throws IOException;
}
