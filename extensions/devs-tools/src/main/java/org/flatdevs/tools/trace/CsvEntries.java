package org.flatdevs.tools.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.flatdevs.TraceListener;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Members;
import org.flatdevs.tools.internal.value.Sheet;

/** Our columns, or Cadmium's. */
final class CsvEntries implements EntryWriter {
  private final Sheet sheet;
  private final boolean cadmium;

  CsvEntries(Writer out, boolean cadmium) {
    this.cadmium = cadmium;
    sheet = new Sheet(out, cadmium ? ';' : ',');
    sheet.row(
        cadmium
            ? List.of("time", "model_id", "model_name", "port_name", "data")
            : List.of("time", "step", "event", "path", "port", "index", "value"));
  }

  @Override
  public void write(Entry entry) {
    if (cadmium) {
      Object value = entry.value();
      Object data =
          value instanceof Number || !Members.hasToString(value.getClass())
              ? entry.data()
              : value.toString();
      sheet.row(
          Arrays.asList(
              entry.time(), entry.node().id(), Nodes.label(entry.node()), entry.port(), data));
    } else {
      Object index = entry.index() == TraceListener.NO_INDEX ? "" : entry.index();
      sheet.row(
          List.of(
              entry.time(),
              entry.step(),
              entry.event(),
              entry.node().path(),
              entry.port(),
              index,
              entry.data()));
    }
  }

  @Override
  public void close() throws IOException {
    sheet.close();
  }
}
