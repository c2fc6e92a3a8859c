package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns a layout into tiles, and tells each tile who holds copies of its cells. */
final class TileBuilder<S, V> {
  private final CellLayout<S, V> layout;
  private final Tiling tiling;
  private final MemoryBudget budget;
  private final List<TileCells<S, V>> tiles = new ArrayList<>();
  private final SortedSet<String> inputs = new TreeSet<>();
  private final SortedSet<String> neighbourInputs = new TreeSet<>();
  private final Digest digest = new Digest();

  /** A hash of each configuration without its state, or 0 until it is needed. */
  private final long[] hashes;

  private long scenario;

  TileBuilder(CellLayout<S, V> layout, Tiling tiling) {
    this.layout = layout;
    this.tiling = tiling;
    budget = new MemoryBudget(layout.cells.size());
    hashes = new long[layout.configs.size()];
    scenario =
        digest.ofAll(layout.cells instanceof Grid ? layout.cells : new CellList(layout.cells));
  }

  <I> CellSpace<S, I> build(InputRule<S, I> inputRule, long zeroTimeLimit) {
    int[] sizes = new int[tiling.count];
    for (int tile = 0; tile < tiling.count; tile++) {
      Box box = tiling.boxOf(tile);
      sizes[tile] = (int) box.size();
      tiles.add(cellsOf(tile, box));
    }
    for (TileCells<S, V> tile : tiles) {
      listCopies(tile);
    }
    List<Tile<S, I>> models = new ArrayList<>();
    for (TileCells<S, V> tile : tiles) {
      tile.copies.sort();
      TileInputs.Addresses addresses =
          tile.number > 0
              ? null
              : new TileInputs.Addresses(
                  layout.cells, List.copyOf(inputs), List.copyOf(neighbourInputs));
      models.add(
          new Tile<>(
              tile,
              new TileInputs<>(tile, inputRule, addresses),
              scenario,
              zeroTimeLimit * sizes[tile.number]));
    }
    return new CellSpace<>(layout.cells, tiling, List.copyOf(models));
  }

  /**
   * Its loops are methods of their own. The JIT would otherwise take a quarter of a second over all
   * that this calls, just as the run starts.
   */
  private TileCells<S, V> cellsOf(int tile, Box box) {
    int[] own = box.cellsOf(tiling.shape);
    Numbering<Stencil> stencils = new Numbering<>();
    Numbering<Behaviour<S, V>> behaviours = new Numbering<>();
    int[] stencilOf = new int[own.length];
    long links = numberStencils(own, stencils, stencilOf);
    Optional<Wiring> boxed =
        layout.cells instanceof Grid grid
            ? BoxWiring.of(grid, box, stencils.all, stencilOf, links, budget)
            : Optional.empty();
    Wiring wiring =
        boxed.isPresent()
            ? boxed.get()
            : ListWiring.of(layout.cells, own, stencils.all, stencilOf, links, budget);
    int[] cells = wiring.cells();
    char[] behaviourOf = numberBehaviours(cells, wiring.own, behaviours);
    for (Behaviour<S, V> behaviour : behaviours.all) {
      inputs.addAll(behaviour.inputs());
      neighbourInputs.addAll(behaviour.neighbourInputs());
    }
    return new TileCells<>(
        tile, wiring, firstStates(cells), new ArrayList<>(behaviours.all), behaviourOf);
  }

  /** Fills in each cell's stencil, and gives the number of their neighbours. */
  private long numberStencils(int[] own, Numbering<Stencil> stencils, int[] stencilOf) {
    long links = 0;
    for (int i = 0; i < own.length; i++) {
      Stencil stencil = layout.stencils.get(layout.configAt(own[i]));
      stencilOf[i] = stencils.numberOf(stencil);
      links += stencil.vicinities.length;
    }
    return links;
  }

  private char[] numberBehaviours(int[] cells, long[] own, Numbering<Behaviour<S, V>> behaviours) {
    char[] behaviourOf = new char[cells.length];
    for (int slot = 0; slot < cells.length; slot++) {
      if (SlotSet.has(own, slot)) {
        int config = layout.configAt(cells[slot]);
        behaviourOf[slot] = (char) behaviours.numberOf(layout.configs.get(config).behaviour);
        scenario = Digest.mix(scenario, hashOf(config));
      }
    }
    return behaviourOf;
  }

  private Object[] firstStates(int[] cells) {
    Object[] states = new Object[cells.length];
    for (int slot = 0; slot < cells.length; slot++) {
      if (cells[slot] != CellIndex.ABSENT) {
        states[slot] = layout.stateAt(cells[slot]);
      }
    }
    return states;
  }

  private long hashOf(int config) {
    if (hashes[config] == 0) {
      Behaviour<S, V> behaviour = layout.configs.get(config).behaviour;
      Stencil stencil = layout.stencils.get(config);
      hashes[config] =
          digest.ofAll(
              behaviour.model(),
              behaviour.delay(),
              behaviour.outputs(),
              behaviour.inputs(),
              behaviour.neighbourInputs(),
              stencil.offsets,
              stencil.absolutes,
              stencil.vicinities);
    }
    return hashes[config];
  }

  private void listCopies(TileCells<S, V> holder) {
    int[] cells = holder.wiring.cells();
    for (int slot = 0; slot < cells.length; slot++) {
      if (cells[slot] != CellIndex.ABSENT && !SlotSet.has(holder.wiring.own, slot)) {
        TileCells<S, V> owner = tiles.get(tiling.tileOf(cells[slot]));
        owner.copies.add(owner.wiring.slotOf(layout.cells.idOf(cells[slot])), holder.number, slot);
      }
    }
  }

  /**
   * Numbers objects as they first come. Neighbouring cells mostly have the same one, which is then
   * not looked up.
   */
  private static final class Numbering<T> {
    final List<T> all = new ArrayList<>();
    private final IdentityHashMap<T, Integer> numbers = new IdentityHashMap<>();
    private @Nullable Object last;
    private int lastNumber;

    int numberOf(T object) {
      if (object != last) {
        if (numbers.putIfAbsent(object, all.size()) == null) {
          all.add(object);
        }
        last = object;
        lastNumber = requireNonNull(numbers.get(object));
      }
      return lastNumber;
    }
  }
}
