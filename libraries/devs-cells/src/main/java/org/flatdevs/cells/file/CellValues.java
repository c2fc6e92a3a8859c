package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.ObjDoubleConsumer;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.SpaceBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A number for each of some cells, read from a file, to make their first states from.
 *
 * <p>The file is a map or a list. A map is an ESRI ASCII grid, or a CSV file with a row of the map
 * on each line. The first coordinate counts its columns, and the second its rows from the top. A
 * list is a CSV file whose header has a column {@code cell}, or the columns {@code x}, {@code y}
 * and {@code z} as far as the grid has them. A grid of one dimension takes a row or a column.
 *
 * <p>A file may have 512 MB and 50 million values. A line of a CSV file may have a million columns
 * and 32 million characters.
 */
public final class CellValues {
  private static final int MOST_MEGABYTES = 512;

  private final TextFile file;
  private final Content content;

  /** What a file holds. */
  interface Content {
    Grid grid();

    /** Gives each cell that has a value. */
    void forEach(SpaceBuilder<?, ?> space, ObjDoubleConsumer<CellId> action);
  }

  private CellValues(Path path, @Nullable String column) {
    file = new TextFile(path, MOST_MEGABYTES);
    try {
      content =
          EsriReader.recognises(file)
              ? new EsriReader(file).read()
              : new CsvValues(file).read(column);
    } catch (IOException failure) {
      throw file.unreadable(failure);
    }
  }

  /**
   * Reads a map, or a list that has one column of values.
   *
   * @param file the file
   * @return its values
   * @throws IllegalArgumentException with the line and the cause, if the file cannot be taken
   */
  public static CellValues read(Path file) {
    return new CellValues(file, null);
  }

  /**
   * Reads a map, or one column of a list.
   *
   * @param file the file
   * @param column the name of the column, which a map has no use for
   * @return its values
   * @throws IllegalArgumentException with the line and the cause, if the file cannot be taken
   */
  public static CellValues read(Path file, String column) {
    return new CellValues(file, requireNonNull(column, "column"));
  }

  /**
   * Gives the shape of a map.
   *
   * @return a grid with a cell for each value
   * @throws IllegalArgumentException if the file is a list, or if its first row or column may be
   *     only a numbering
   */
  public Grid grid() {
    return content.grid();
  }

  /**
   * Changes the first state of each cell that has a value. A cell with no data keeps its state.
   *
   * @param <S> the state of a cell
   * @param space for a map, a grid of the same shape, with any origin
   * @param change gives the new state from the one so far and the value
   */
  public <S> void applyTo(
      SpaceBuilder<S, ?> space, BiFunction<? super S, Double, ? extends S> change) {
    content.forEach(
        space,
        (cell, value) -> {
          try {
            space.state(cell, state -> change.apply(state, value));
          } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                file.path
                    + ": the value "
                    + String.valueOf(value).replaceFirst("\\.0$", "")
                    + " does not suit the cell "
                    + cell
                    + ". "
                    + refused.getMessage(),
                refused);
          }
        });
  }
}
