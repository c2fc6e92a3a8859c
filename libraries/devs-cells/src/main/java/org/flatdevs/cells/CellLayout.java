package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each cell's configuration and first state, as a {@link SpaceBuilder} has them so far. */
final class CellLayout<S, V> {
  final CellIndex cells;
  final List<CellConfig<S, V>> configs = new ArrayList<>();

  /** That of each configuration. */
  final List<Stencil> stencils = new ArrayList<>();

  private final IdentityHashMap<CellConfig<S, V>, Integer> numbers = new IdentityHashMap<>();
  private final IdentityHashMap<Neighbourhood<V>, Stencil> fitted = new IdentityHashMap<>();

  /** Empty while every cell has the first configuration. */
  private int[] configOf = {};

  /** The states that differ from their configurations'. It is empty while none does. */
  private @Nullable Object[] states = {};

  CellLayout(CellIndex cells) {
    this.cells = cells;
  }

  /** Numbers a configuration, or refuses one whose neighbourhood does not fit. */
  int numberOf(CellConfig<S, V> config) {
    Integer number = numbers.get(requireNonNull(config, "config"));
    if (number == null) {
      Stencil stencil = fitted.get(config.neighbourhood);
      if (stencil == null) {
        stencil = new Stencil(config.neighbourhood, cells);
        fitted.put(config.neighbourhood, stencil);
      }
      number = configs.size();
      numbers.put(config, number);
      configs.add(config);
      stencils.add(stencil);
    }
    return number;
  }

  int configAt(int cell) {
    return configOf.length == 0 ? 0 : configOf[cell];
  }

  @SuppressWarnings("unchecked") // The array holds only states.
  S stateAt(int cell) {
    Object state = states.length == 0 ? null : states[cell];
    return state != null ? (S) state : configs.get(configAt(cell)).state;
  }

  void setConfig(int cell, int number) {
    if (configOf.length == 0) {
      MemoryBudget.requireRoomFor(cells.size());
      configOf = new int[cells.size()];
    }
    configOf[cell] = number;
    if (states.length > 0) {
      states[cell] = null;
    }
  }

  void setState(int cell, S state) {
    if (states.length == 0) {
      MemoryBudget.requireRoomFor(cells.size());
      states = new Object[cells.size()];
    }
    states[cell] = state;
  }
}
