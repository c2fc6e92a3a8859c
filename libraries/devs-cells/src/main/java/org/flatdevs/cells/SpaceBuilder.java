package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Lays out a {@link CellSpace}. Each call changes this builder, and paints over what earlier calls
 * set. It may build any number of spaces.
 *
 * @param <S> the state of a cell
 * @param <V> the type of the vicinities
 */
public final class SpaceBuilder<S, V> {
  private static final int LARGEST_TILE = 65_536;
  private static final int MOST_TILES = 1_000_000;

  // By default, an instant may hold this many runs of a rule for each cell, and this many in all if
  // that is more.
  private static final long RUNS_A_CELL = 10_000;
  private static final long RUNS_IN_ALL = 200_000_000;

  private final CellLayout<S, V> layout;
  private int tileSize;
  private long zeroTimeLimit;

  SpaceBuilder(CellIndex cells, CellConfig<S, V> config) {

    layout = new CellLayout<>(cells);
    layout.numberOf(config);
    tileSize = Tiling.defaultSize(cells.size());
    zeroTimeLimit = Math.max(RUNS_A_CELL, RUNS_IN_ALL / cells.size());
  }

  /**
   * Gives the shape.
   *
   * @return the grid, or nothing for a graph
   */
  public Optional<Grid> grid() {
    return layout.cells instanceof Grid grid ? Optional.of(grid) : Optional.empty();
  }

  /**
   * Lists the cells.
   *
   * @return what {@link CellSpace#cells} will
   */
  public List<CellId> cells() {
    return new CellList(layout.cells);
  }

  /**
   * Gives one cell a configuration, and that configuration's first state.
   *
   * @param cell a cell of the space
   * @param config its configuration
   * @return this builder
   */
  public SpaceBuilder<S, V> cell(CellId cell, CellConfig<S, V> config) {
    layout.setConfig(layout.cells.require(cell), layout.numberOf(config));
    return this;
  }

  /**
   * Gives some cells a configuration, and that configuration's first state.
   *
   * @param holds is asked once of each cell, such as {@code cell -> cell.coordinate(0) < 10}
   * @param config their configuration
   * @return this builder
   */
  public SpaceBuilder<S, V> region(Predicate<? super CellId> holds, CellConfig<S, V> config) {
    int number = layout.numberOf(config);
    for (int cell = 0; cell < layout.cells.size(); cell++) {
      if (holds.test(layout.cells.idOf(cell))) {
        layout.setConfig(cell, number);
      }
    }
    return this;
  }

  /**
   * Changes the first state of one cell.
   *
   * @param cell a cell of the space
   * @param change gives the new state from the one that the cell has so far
   * @return this builder
   */
  public SpaceBuilder<S, V> state(CellId cell, UnaryOperator<S> change) {
    int index = layout.cells.require(cell);
    layout.setState(index, Immutability.requireState(change.apply(layout.stateAt(index))));
    return this;
  }

  /**
   * Changes the first state of every cell.
   *
   * @param change gives the new state from a cell's id and the state that it has so far. It is
   *     asked in the order of the cells
   * @return this builder
   */
  public SpaceBuilder<S, V> states(BiFunction<? super CellId, ? super S, ? extends S> change) {
    for (int cell = 0; cell < layout.cells.size(); cell++) {
      layout.setState(
          cell,
          Immutability.requireState(change.apply(layout.cells.idOf(cell), layout.stateAt(cell))));
    }
    return this;
  }

  /**
   * Sets how many cells make one atomic model, which is the unit that a parallel engine shares out.
   * It changes no cell's behaviour. By default a tile is a sixteenth of the space, but from 64 to
   * 16,384 cells.
   *
   * @param cells the most in one tile, from 1 to 65,536. There may be a million tiles
   * @return this builder
   */
  public SpaceBuilder<S, V> tileSize(int cells) {
    int least = (layout.cells.size() + MOST_TILES - 1) / MOST_TILES;
    if (cells < least || cells > LARGEST_TILE) {
      throw new IllegalArgumentException(
          "A tile of this space may hold from "
              + least
              + " to 65,536 cells, but not "
              + cells
              + ".");
    }
    tileSize = cells;
    return this;
  }

  /**
   * Sets when delays of zero count as an endless loop. By default that is once the rules have run
   * 10,000 times for each cell in one instant, and 200 million times in all.
   *
   * @param runs how often a rule may run in one instant, on average over a tile's cells
   * @return this builder
   */
  public SpaceBuilder<S, V> zeroTimeLimit(int runs) {
    if (runs < 1) {
      throw new IllegalArgumentException(
          "The zero-time limit must be at least 1 run, but is " + runs + ".");
    }
    zeroTimeLimit = runs;
    return this;
  }

  /**
   * Makes a space whose cells take no input.
   *
   * @return a new space
   */
  public CellSpace<S, Void> build() {
    return build(new NoInput<>());
  }

  /**
   * Makes a space whose cells take input.
   *
   * @param <I> the values that come in
   * @param inputRule what a value does to a cell's state
   * @return a new space
   */
  public <I> CellSpace<S, I> build(InputRule<S, I> inputRule) {
    return new TileBuilder<>(layout, new Tiling(layout.cells, tileSize))
        .build(requireNonNull(inputRule, "inputRule"), zeroTimeLimit);
  }

  private record NoInput<S>() implements InputRule<S, Void> {
    @Override
    public S receive(S state, Void input) {
      return state;
    }
  }
}
