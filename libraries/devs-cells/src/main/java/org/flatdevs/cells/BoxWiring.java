package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The wiring of a block of a grid, with no table for each cell. The slots are the block with a
 * margin around it, so an offset is the same number of slots everywhere. On a wrapped grid the
 * margin may hold a second copy of an own cell. The absolute neighbours follow the block.
 */
final class BoxWiring extends Wiring {
  /**
   * A publication is checked against each stencil, so a tile with more is better served by lists.
   */
  static final int MOST_STENCILS = 32;

  /** One stencil, in slots. */
  private static final class Pattern {
    final Stencil stencil;
    final int[] steps;

    /** The lowest and the highest of each run of consecutive steps. */
    final int[] runs;

    /** The own cells that have this stencil. */
    final long[] members;

    /**
     * The slots that an offset does not count, since they are off the grid or hold an absolute
     * neighbour.
     */
    final long[] skipped;

    /** The slot of each absolute neighbour, and a bit for each of those slots. */
    final int[] absoluteSlots;

    final BitSet absolutes = new BitSet();

    Pattern(Stencil stencil, Box padded, int[] cells, int[] absoluteCells) {
      this.stencil = stencil;
      steps = new int[stencil.offsets.length];
      Arrays.setAll(steps, i -> padded.stepOf(stencil.offsets[i]));
      runs = runsOf(steps);
      members = SlotSet.bitsFor(cells.length);
      skipped = SlotSet.bitsFor(cells.length);
      int boxSlots = cells.length - absoluteCells.length;
      absoluteSlots = new int[stencil.absolutes.length];
      for (int i = 0; i < absoluteSlots.length; i++) {
        absolutes.set(Arrays.binarySearch(absoluteCells, stencil.absolutes[i]));
        absoluteSlots[i] = boxSlots + Arrays.binarySearch(absoluteCells, stencil.absolutes[i]);
      }
      for (int slot = 0; slot < boxSlots; slot++) {
        int absolute =
            absoluteSlots.length == 0 ? -1 : Arrays.binarySearch(absoluteCells, cells[slot]);
        if (cells[slot] == CellIndex.ABSENT || (absolute >= 0 && absolutes.get(absolute))) {
          SlotSet.set(skipped, slot);
        }
      }
    }

    private static int[] runsOf(int[] steps) {
      int[] sorted = steps.clone();
      Arrays.sort(sorted);
      int[] runs = new int[2 * sorted.length];
      int size = 0;
      for (int step : sorted) {
        if (size == 0 || runs[size - 1] != step - 1) {
          runs[size] = step;
          size += 2;
        }
        runs[size - 1] = step;
      }
      return Arrays.copyOf(runs, size);
    }

    void addListeners(int slot, SlotSet woken) {
      for (int run = 0; run < runs.length; run += 2) {
        woken.addRange(slot - runs[run + 1], slot - runs[run], members);
      }
    }
  }

  private final Box inner;
  private final Box padded;
  private final int boxSlots;
  private final int[] absoluteCells;
  private final Pattern[] patterns;

  /**
   * For each own slot, the number of its pattern; or the complement of that, if it skips a slot or
   * has absolute neighbours.
   */
  private final byte[] patternOf;

  // Where the neighbours of such a cell are gathered.
  private final int[] gathered;
  private final Object[] gatheredVicinities;
  private final Offset[] gatheredOffsets;

  private BoxWiring(
      Grid grid,
      Box inner,
      Box padded,
      int[] absoluteCells,
      List<Stencil> stencils,
      int[] stencilOf) {
    super(grid, (int) padded.size() + absoluteCells.length);
    this.inner = inner;
    this.padded = padded;
    this.absoluteCells = absoluteCells;
    boxSlots = slots - absoluteCells.length;
    int[] cells = cells();
    patterns = new Pattern[stencils.size()];
    int most = 0;
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = new Pattern(stencils.get(i), padded, cells, absoluteCells);
      most = Math.max(most, stencils.get(i).vicinities.length);
    }
    gathered = new int[most];
    gatheredVicinities = new Object[most];
    gatheredOffsets = new Offset[most];
    patternOf = new byte[slots];
    int[] ownSlots = inner.placesIn(padded);
    for (int i = 0; i < ownSlots.length; i++) {
      SlotSet.set(own, ownSlots[i]);
      SlotSet.set(patterns[stencilOf[i]].members, ownSlots[i]);
      patternOf[ownSlots[i]] = (byte) stencilOf[i];
    }
    markIrregular();
  }

  /**
   * Wires a block, unless lists would be smaller.
   *
   * @param stencilOf for each own cell, the position of its stencil in the list
   * @param links how many neighbours the own cells have in all, at most
   */
  static Optional<Wiring> of(
      Grid grid,
      Box inner,
      List<Stencil> stencils,
      int[] stencilOf,
      long links,
      MemoryBudget budget) {
    if (stencils.size() > MOST_STENCILS) {
      return Optional.empty();
    }
    Box padded = inner.widenedBy(stencils);
    if (padded.size() > 2.0 * (stencilOf.length + links)) {
      return Optional.empty();
    }
    SortedSet<Integer> absolutes = new TreeSet<>();
    for (Stencil stencil : stencils) {
      for (int cell : stencil.absolutes) {
        absolutes.add(cell);
      }
    }
    budget.takeSlots(padded.size() + absolutes.size(), stencilOf.length);
    int[] absoluteCells = new int[absolutes.size()];
    int next = 0;
    for (int cell : absolutes) {
      absoluteCells[next++] = cell;
    }
    return Optional.of(new BoxWiring(grid, inner, padded, absoluteCells, stencils, stencilOf));
  }

  private void markIrregular() {
    SlotSet irregular = new SlotSet(slots);
    for (Pattern pattern : patterns) {
      if (pattern.absoluteSlots.length > 0) {
        irregular.addRange(0, slots, pattern.members);
      } else {
        BitSet skipped = BitSet.valueOf(pattern.skipped);
        for (int slot = skipped.nextSetBit(0); slot >= 0; slot = skipped.nextSetBit(slot + 1)) {
          pattern.addListeners(slot, irregular);
        }
      }
    }
    BitSet all = BitSet.valueOf(irregular.words);
    for (int slot = all.nextSetBit(0); slot >= 0; slot = all.nextSetBit(slot + 1)) {
      patternOf[slot] = (byte) ~patternOf[slot];
    }
  }

  @Override
  int[] cells() {
    int[] cells = Arrays.copyOf(padded.cellsOf(requireNonNull(grid)), slots);
    System.arraycopy(absoluteCells, 0, cells, boxSlots, absoluteCells.length);
    return cells;
  }

  @Override
  CellId idAt(int slot) {
    Grid whole = requireNonNull(grid);
    if (slot >= boxSlots) {
      return whole.idOf(absoluteCells[slot - boxSlots]);
    }
    int[] coordinates = new int[whole.rank()];
    for (int dimension = coordinates.length - 1, rest = slot; dimension >= 0; dimension--) {
      coordinates[dimension] =
          whole.origin(dimension)
              + whole.wrap(dimension, padded.low[dimension] + rest % padded.lengths[dimension]);
      rest /= padded.lengths[dimension];
    }
    return CellId.of(coordinates);
  }

  @Override
  int slotOf(CellId cell) {
    Grid whole = requireNonNull(grid);
    if (cell.rank() != whole.rank()) {
      return CellIndex.ABSENT;
    }
    int slot = 0;
    for (int dimension = 0; dimension < whole.rank(); dimension++) {
      long place = (long) cell.coordinate(dimension) - whole.origin(dimension);
      if (place < inner.low[dimension]
          || place >= inner.low[dimension] + inner.lengths[dimension]) {
        return CellIndex.ABSENT;
      }
      slot = slot * padded.lengths[dimension] + (int) place - padded.low[dimension];
    }
    return slot;
  }

  @Override
  void findNeighbours(int slot, NeighbourSlots found) {
    int number = patternOf[slot];
    if (number < 0) {
      gather(slot, patterns[~number], found);
      return;
    }
    Pattern pattern = patterns[number];
    found.base = slot;
    found.count = pattern.steps.length;
    found.use(pattern.steps, pattern.stencil.vicinities, pattern.stencil.offsets);
  }

  @SuppressWarnings("NullAway") // An absolute neighbour's offset is left to be worked out.
  private void gather(int slot, Pattern pattern, NeighbourSlots found) {
    int count = 0;
    for (int i = 0; i < pattern.stencil.vicinities.length; i++) {
      boolean isRelative = i < pattern.steps.length;
      int neighbour =
          isRelative ? slot + pattern.steps[i] : pattern.absoluteSlots[i - pattern.steps.length];
      if (!SlotSet.has(pattern.skipped, neighbour)) {
        gathered[count] = neighbour;
        gatheredVicinities[count] = pattern.stencil.vicinities[i];
        gatheredOffsets[count++] = isRelative ? pattern.stencil.offsets[i] : null;
      }
    }
    found.base = 0;
    found.count = count;
    found.use(gathered, gatheredVicinities, gatheredOffsets);
  }

  @Override
  void addListeners(int slot, SlotSet woken) {
    for (Pattern pattern : patterns) {
      if (slot < boxSlots) {
        pattern.addListeners(slot, woken);
      } else if (pattern.absolutes.get(slot - boxSlots)) {
        woken.addRange(0, slots, pattern.members);
      }
    }
  }
}
