package org.flatdevs.cells;

/**
 * Where one cell's neighbours are, as its tile's {@link Wiring} last wrote it. The n-th is in the
 * slot {@code base + steps[from + n]}. Most cells of a grid share one array of steps, so that
 * nothing is copied for them.
 */
final class NeighbourSlots {
  int base;
  int from;
  int count;
  int[] steps = {};
  Object[] vicinities = {};

  /** Those that are known without arithmetic. It may be shorter than the count. */
  Offset[] offsets = {};

  int slotAt(int position) {
    return base + steps[from + position];
  }

  /** Storing a reference costs a barrier, so it is done only when the arrays differ. */
  @SuppressWarnings("ArrayEquals") // The very array is meant.
  void use(int[] steps, Object[] vicinities, Offset[] offsets) {
    if (this.steps != steps) {
      this.steps = steps;
      this.vicinities = vicinities;
      this.offsets = offsets;
    }
  }
}
