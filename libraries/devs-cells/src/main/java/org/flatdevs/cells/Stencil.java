package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A neighbourhood as it falls on one space. A rule sees the offsets in their order, without those
 * that lead off the grid or to an absolute cell, and then the absolute cells.
 */
final class Stencil {
  static final int MOST_NEIGHBOURS = 1_000_000;

  /** The shortest offset to each relative neighbour. No two lead to one cell. */
  final Offset[] offsets;

  /** The indices of the absolute neighbours. */
  final int[] absolutes;

  /** Those of the offsets, and then those of the absolute neighbours. */
  final Object[] vicinities;

  Stencil(Neighbourhood<?> neighbourhood, CellIndex cells) {
    Listing listing = new Listing(neighbourhood, cells);
    Map<Offset, Object> distinct =
        cells instanceof Grid grid ? wrap(listing.relative, grid) : Map.of();
    offsets = distinct.keySet().toArray(new Offset[0]);
    absolutes = new int[listing.absolute.size()];
    int next = 0;
    for (int cell : listing.absolute.keySet()) {
      absolutes[next++] = cell;
    }
    List<Object> all = new ArrayList<>(distinct.values());
    all.addAll(listing.absolute.values());
    vicinities = all.toArray();
  }

  private static Map<Offset, Object> wrap(Map<Offset, Object> written, Grid grid) {
    Map<Offset, Object> distinct = new LinkedHashMap<>();
    for (Map.Entry<Offset, Object> entry : written.entrySet()) {
      Offset shortest = grid.shortest(entry.getKey());
      Object earlier = distinct.putIfAbsent(shortest, entry.getValue());
      if (earlier != null && !earlier.equals(entry.getValue())) {
        Offset other =
            written.keySet().stream()
                .filter(offset -> grid.shortest(offset).equals(shortest))
                .findFirst()
                .orElseThrow();
        throw new IllegalArgumentException(
            "The offsets "
                + other
                + " and "
                + entry.getKey()
                + " wrap round to the same cell, but have the vicinities "
                + earlier
                + " and "
                + entry.getValue()
                + ". Give them one vicinity, or make the grid larger.");
      }
    }
    return distinct;
  }

  static void requireFew(int neighbours) {
    if (neighbours > MOST_NEIGHBOURS) {
      throw new IllegalArgumentException("A neighbourhood may hold at most a million cells.");
    }
  }

  /** The neighbours as they are written, each with its last vicinity. */
  private static final class Listing {
    final Map<Offset, Object> relative = new LinkedHashMap<>();
    final Map<Integer, Object> absolute = new LinkedHashMap<>();
    private final CellIndex cells;

    Listing(Neighbourhood<?> neighbourhood, CellIndex cells) {
      this.cells = cells;
      for (Neighbourhood.Part<?> part : neighbourhood.parts) {
        add(part);
        requireFew(relative.size() + absolute.size());
      }
    }

    private void add(Neighbourhood.Part<?> part) {
      if (part instanceof Neighbourhood.Absolute<?> fixed) {
        for (CellId cell : fixed.cells()) {
          absolute.put(cells.require(cell), fixed.vicinity());
        }
      } else if (!(cells instanceof Grid grid)) {
        throw new IllegalArgumentException(
            "A graph has no offsets. Give its neighbours with Neighbourhood.named.");
      } else if (part instanceof Neighbourhood.Range<?> range) {
        for (Offset offset : Ball.offsets(grid, range.power(), range.range())) {
          relative.put(offset, range.vicinity());
        }
      } else if (part instanceof Neighbourhood.Relative<?> listed) {
        for (Offset offset : listed.offsets()) {
          relative.put(requireShort(offset, grid), listed.vicinity());
        }
      } else if (part instanceof Neighbourhood.WithoutSelf<?> others) {
        Listing whole = new Listing(others.whole(), grid);
        whole.relative.remove(Offset.of(new int[grid.rank()]));
        relative.putAll(whole.relative);
        absolute.putAll(whole.absolute);
      } else if (part instanceof Neighbourhood.Weighted<?> weighted) {
        addWeighted(weighted);
      }
    }

    private void addWeighted(Neighbourhood.Weighted<?> weighted) {
      Listing shape = new Listing(weighted.shape(), cells);
      if (!shape.absolute.isEmpty()) {
        throw new IllegalArgumentException(
            "An absolute neighbour has no one offset. Add it after the call of weighted.");
      }
      for (Offset offset : shape.relative.keySet()) {
        relative.put(
            offset,
            requireNonNull(
                weighted.vicinityAt().apply(offset),
                () -> "The vicinity at " + offset + " is null."));
      }
    }

    private static Offset requireShort(Offset offset, Grid grid) {
      boolean fits = offset.rank() == grid.rank();
      for (int dimension = 0; fits && dimension < grid.rank(); dimension++) {
        fits = Math.abs((long) offset.step(dimension)) < grid.length(dimension);
      }
      if (!fits) {
        throw new IllegalArgumentException(
            "The offset "
                + offset
                + " does not fit a grid of "
                + grid
                + ". It needs a step for each dimension, shorter than the grid.");
      }
      return offset;
    }
  }
}
