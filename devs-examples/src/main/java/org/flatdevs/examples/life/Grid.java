package org.flatdevs.examples.life;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;

/**
 * Cells, each coupled to its eight neighbours. At an edge, a pattern has no target and is skipped.
 */
@Coupled
@Couple(
    from = "cells[y][x].born",
    to = {
      "cells[y-1][x-1].news",
      "cells[y-1][x].news",
      "cells[y-1][x+1].news",
      "cells[y][x-1].news",
      "cells[y][x+1].news",
      "cells[y+1][x-1].news",
      "cells[y+1][x].news",
      "cells[y+1][x+1].news"
    })
public final class Grid {
  final Cell[][] cells;

  /** Makes a grid from a picture, in which {@code #} is a live cell. */
  public Grid(String picture) {
    cells =
        picture
            .lines()
            .map(row -> row.chars().mapToObj(c -> new Cell(c == '#')).toArray(Cell[]::new))
            .toArray(Cell[][]::new);
  }

  /** The picture now. After {@code runUntil(n)} it is generation {@code n}. */
  @Override
  public String toString() {
    StringBuilder picture = new StringBuilder();
    for (Cell[] row : cells) {
      for (Cell cell : row) {
        picture.append(cell.isAlive() ? '#' : '.');
      }
      picture.append('\n');
    }
    return picture.toString();
  }
}
