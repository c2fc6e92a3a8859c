package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The wiring of any cells, with a list of neighbours for each. It serves graphs, and those blocks
 * of a grid whose margin would be larger than the lists. The own cells have the first slots.
 */
final class ListWiring extends Wiring {
  private static final Offset[] NO_OFFSETS = {};

  private final int[] cells;
  private final int ownCount;

  /**
   * In a graph, the name in each slot, so that a tile need not hold the names of the whole space.
   */
  private final String[] names;

  // The neighbours of slot s are from firstNeighbour[s] up to firstNeighbour[s + 1], and likewise
  // its listeners.
  private final int[] firstNeighbour;
  private final int[] neighbours;
  private final Object[] vicinities;
  private final int[] firstListener;
  private final int[] listeners;

  private ListWiring(
      CellIndex space, int[] cells, int[] firstNeighbour, int[] neighbours, Object[] vicinities) {
    super(space instanceof Grid whole ? whole : null, cells.length);
    this.cells = cells;
    this.firstNeighbour = firstNeighbour;
    this.neighbours = neighbours;
    this.vicinities = vicinities;
    ownCount = firstNeighbour.length - 1;
    names = new String[space instanceof Grid ? 0 : slots];
    Arrays.setAll(names, slot -> space.idOf(cells[slot]).toString());
    firstListener = new int[slots + 1];
    for (int neighbour : neighbours) {
      firstListener[neighbour + 1]++;
    }
    for (int slot = 0; slot < slots; slot++) {
      firstListener[slot + 1] += firstListener[slot];
    }
    listeners = new int[neighbours.length];
    int[] free = firstListener.clone();
    for (int slot = 0; slot < ownCount; slot++) {
      SlotSet.set(own, slot);
      for (int link = firstNeighbour[slot]; link < firstNeighbour[slot + 1]; link++) {
        listeners[free[neighbours[link]]++] = slot;
      }
    }
  }

  /**
   * Wires some cells.
   *
   * @param own their indices, in rising order
   * @param stencilOf for each of them, the position of its stencil in the list
   * @param links how many neighbours they have in all, at most
   */
  static Wiring of(
      CellIndex space,
      int[] own,
      List<Stencil> stencils,
      int[] stencilOf,
      long links,
      MemoryBudget budget) {
    budget.takeLinks(links);
    Map<Integer, Integer> slotOf = new LinkedHashMap<>();
    for (int cell : own) {
      slotOf.put(cell, slotOf.size());
    }
    int[] first = new int[own.length + 1];
    int[] neighbours = new int[(int) links];
    Object[] vicinities = new Object[(int) links];
    int count = 0;
    for (int slot = 0; slot < own.length; slot++) {
      Stencil stencil = stencils.get(stencilOf[slot]);
      int[] found = cellsAround(space, own[slot], stencil);
      for (int i = 0; i < found.length; i++) {
        if (found[i] != CellIndex.ABSENT) {
          slotOf.putIfAbsent(found[i], slotOf.size());
          neighbours[count] = requireNonNull(slotOf.get(found[i]));
          vicinities[count++] = stencil.vicinities[i];
        }
      }
      first[slot + 1] = count;
    }
    budget.takeSlots(slotOf.size(), own.length);
    return new ListWiring(
        space,
        slotOf.keySet().stream().mapToInt(cell -> cell).toArray(),
        first,
        Arrays.copyOf(neighbours, count),
        Arrays.copyOf(vicinities, count));
  }

  /** The cell for each of a stencil's vicinities, or {@link CellIndex#ABSENT}. */
  private static int[] cellsAround(CellIndex space, int cell, Stencil stencil) {
    if (!(space instanceof Grid whole)) {
      return stencil.absolutes;
    }
    int[] absolutes = stencil.absolutes.clone();
    Arrays.sort(absolutes);
    int[] place = whole.placeOf(cell);
    int[] found = new int[stencil.vicinities.length];
    for (int i = 0; i < stencil.offsets.length; i++) {
      int neighbour = whole.indexAt(place, stencil.offsets[i]);
      found[i] = Arrays.binarySearch(absolutes, neighbour) >= 0 ? CellIndex.ABSENT : neighbour;
    }
    System.arraycopy(stencil.absolutes, 0, found, stencil.offsets.length, absolutes.length);
    return found;
  }

  @Override
  int[] cells() {
    return cells;
  }

  @Override
  CellId idAt(int slot) {
    return grid == null ? CellId.named(names[slot]) : grid.idOf(cells[slot]);
  }

  @Override
  int slotOf(CellId cell) {
    int slot =
        grid != null
            ? Arrays.binarySearch(cells, 0, ownCount, grid.indexOf(cell))
            : cell.rank() == 0
                ? Arrays.binarySearch(names, 0, ownCount, cell.toString())
                : CellIndex.ABSENT;
    return Math.max(CellIndex.ABSENT, slot);
  }

  @Override
  void findNeighbours(int slot, NeighbourSlots found) {
    found.from = firstNeighbour[slot];
    found.count = firstNeighbour[slot + 1] - found.from;
    found.use(neighbours, vicinities, NO_OFFSETS);
  }

  @Override
  void addListeners(int slot, SlotSet woken) {
    for (int link = firstListener[slot]; link < firstListener[slot + 1]; link++) {
      woken.add(listeners[link]);
    }
  }
}
