package org.flatdevs.benchmarks.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.flatdevs.Cycle;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellListener;
import org.flatdevs.cells.CellSpace;

/** Writes all that the cells of a space publish, and their last states, as rows with semicolons. */
public final class Tables<S> implements CellListener<S> {
  private final CellSpace<S, ?> space;
  private final List<CellId> cells;
  private final Writer published;
  private final Function<S, long[]> fields;
  private final StringBuilder row = new StringBuilder();

  /**
   * The publications of the instant that is under way. Each key has a cell's index above the
   * position of its state.
   */
  private long[] keys = new long[64];

  private final List<S> states = new ArrayList<>();
  private double time = Double.NaN;

  /** Starts the table of publications. */
  public Tables(CellSpace<S, ?> space, Writer published, String header, Function<S, long[]> fields)
      throws IOException {
    this.space = space;
    this.published = published;
    this.fields = fields;
    cells = space.cells();
    published.write("time;cell;" + header + "\n");
  }

  @Override
  public void published(Cycle cycle, CellId cell, S state) {
    if (cycle.time() != time) {
      flush();
      time = cycle.time();
    }
    keys = states.size() == keys.length ? Arrays.copyOf(keys, 2 * keys.length) : keys;
    keys[states.size()] = (long) cells.indexOf(cell) << 32 | states.size();
    states.add(state);
  }

  /** Writes the rows of the latest instant, by cell and then as they came. */
  public void flush() {
    Arrays.sort(keys, 0, states.size());
    String start =
        states.isEmpty()
            ? ""
            : new BigDecimal(time).setScale(2, RoundingMode.HALF_EVEN).toPlainString() + ";";
    try {
      for (int i = 0; i < states.size(); i++) {
        write(published, start, cells.get((int) (keys[i] >> 32)), states.get((int) keys[i]));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    states.clear();
  }

  /** Writes each cell's present state. */
  public void writeStates(Writer out, String header) throws IOException {
    out.write("cell;" + header + "\n");
    for (CellId cell : cells) {
      write(out, "", cell, space.state(cell));
    }
  }

  private void write(Writer out, String start, CellId cell, S state) throws IOException {
    row.setLength(0);
    row.append(start).append(cell);
    for (long field : fields.apply(state)) {
      row.append(';').append(field);
    }
    out.append(row.append('\n'));
  }
}
