package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The cells that a cell listens to, each with a weight that is called its vicinity. Listening is
 * one-way. A neighbourhood is immutable.
 *
 * <p>One that is given by a range holds the cell itself, unless {@link #withoutSelf} takes it out.
 * An offset that leads off the edge of a grid is left out, or is wrapped if the grid is. A
 * neighbourhood may hold a million cells.
 *
 * @param <V> the type of the vicinities
 */
public final class Neighbourhood<V> {
  private static final int HIGHEST_POWER = 1000;

  /** The power that stands for the Chebyshev distance. */
  static final int LARGEST_STEP = 0;

  /** One step in building a neighbourhood. */
  sealed interface Part<V> {}

  record Range<V>(int power, double range, V vicinity) implements Part<V> {}

  record Relative<V>(List<Offset> offsets, V vicinity) implements Part<V> {}

  record Absolute<V>(List<CellId> cells, V vicinity) implements Part<V> {}

  record Weighted<V>(Neighbourhood<?> shape, Function<? super Offset, ? extends V> vicinityAt)
      implements Part<V> {}

  record WithoutSelf<V>(Neighbourhood<V> whole) implements Part<V> {}

  final List<Part<V>> parts;

  private Neighbourhood(List<Part<V>> parts) {
    this.parts = parts;
  }

  /**
   * Gives the neighbourhood of a cell that listens to nobody.
   *
   * @param <V> the type of the vicinities
   * @return an empty neighbourhood
   */
  public static <V> Neighbourhood<V> none() {
    return new Neighbourhood<>(List.of());
  }

  /**
   * Gives the square, or cube, around a cell.
   *
   * @param <V> the type of the vicinities
   * @param range the largest step in any dimension, at least 1
   * @param vicinity that of every neighbour
   * @return the neighbourhood, of 9 cells in two dimensions at range 1
   */
  public static <V> Neighbourhood<V> moore(int range, V vicinity) {
    return within(LARGEST_STEP, range, vicinity);
  }

  /**
   * Gives the diamond around a cell.
   *
   * @param <V> the type of the vicinities
   * @param range the largest sum of the steps, at least 1
   * @param vicinity that of every neighbour
   * @return the neighbourhood, of 5 cells in two dimensions at range 1
   */
  public static <V> Neighbourhood<V> vonNeumann(int range, V vicinity) {
    return within(1, range, vicinity);
  }

  /**
   * Gives the disc, or ball, around a cell.
   *
   * @param <V> the type of the vicinities
   * @param range the radius, at least 1
   * @param vicinity that of every neighbour
   * @return the neighbourhood
   */
  public static <V> Neighbourhood<V> euclidean(double range, V vicinity) {
    return within(2, range, vicinity);
  }

  /**
   * Gives the cells within a Minkowski distance. Powers are compared exactly, so a cell just at the
   * range is in.
   *
   * @param <V> the type of the vicinities
   * @param p the power, from 1 to 1,000
   * @param range at least 1
   * @param vicinity that of every neighbour
   * @return the offsets whose steps, each raised to p, add up to at most the range raised to p
   */
  public static <V> Neighbourhood<V> minkowski(int p, double range, V vicinity) {
    requirePower(p);
    return within(p, range, vicinity);
  }

  static void requirePower(int p) {
    if (p < 1 || p > HIGHEST_POWER) {
      throw new IllegalArgumentException("The power p must be from 1 to 1,000, but is " + p + ".");
    }
  }

  private static <V> Neighbourhood<V> within(int power, double range, V vicinity) {
    if (!(range >= 1)) {
      throw new IllegalArgumentException("A range must be at least 1, but is " + range + ".");
    }
    return new Neighbourhood<>(
        List.of(new Range<>(power, range, requireNonNull(vicinity, "vicinity"))));
  }

  /**
   * Gives the cells at some offsets.
   *
   * @param <V> the type of the vicinities
   * @param offsets each shorter than the grid in every dimension
   * @param vicinity that of every neighbour
   * @return the neighbourhood
   */
  public static <V> Neighbourhood<V> relative(List<Offset> offsets, V vicinity) {
    return new Neighbourhood<>(
        List.of(new Relative<>(List.copyOf(offsets), requireNonNull(vicinity, "vicinity"))));
  }

  /**
   * Gives some fixed cells, which are the same for every cell that listens. Their vicinity replaces
   * any that an offset gives them.
   *
   * @param <V> the type of the vicinities
   * @param cells cells of the space
   * @param vicinity that of every neighbour
   * @return the neighbourhood
   */
  public static <V> Neighbourhood<V> absolute(List<CellId> cells, V vicinity) {
    return new Neighbourhood<>(
        List.of(new Absolute<>(List.copyOf(cells), requireNonNull(vicinity, "vicinity"))));
  }

  /**
   * Gives some cells of a graph.
   *
   * @param <V> the type of the vicinities
   * @param vicinities each neighbour's name, with its vicinity
   * @return the neighbourhood, in the order of the names
   */
  public static <V> Neighbourhood<V> named(Map<String, ? extends V> vicinities) {
    List<Part<V>> parts = new ArrayList<>();
    new TreeMap<String, V>(vicinities)
        .forEach(
            (name, vicinity) ->
                parts.add(
                    new Absolute<>(
                        List.of(CellId.named(name)), requireNonNull(vicinity, "vicinity"))));
    return new Neighbourhood<>(List.copyOf(parts));
  }

  /**
   * Adds more neighbours. One that is in both gets the later vicinity.
   *
   * @param later the others
   * @return both together
   */
  public Neighbourhood<V> and(Neighbourhood<V> later) {
    List<Part<V>> both = new ArrayList<>(parts);
    both.addAll(later.parts);
    return new Neighbourhood<>(List.copyOf(both));
  }

  /**
   * Takes out the zero offset. The cell's own publications then do not make its rule run.
   *
   * @return the other neighbours
   */
  public Neighbourhood<V> withoutSelf() {
    return new Neighbourhood<>(List.of(new WithoutSelf<>(this)));
  }

  /**
   * Gives each offset a vicinity of its own, as for a wind. It takes no absolute cells.
   *
   * @param <W> the type of the new vicinities
   * @param vicinityAt is asked once for each offset, when a space is laid out
   * @return the same neighbours with those vicinities
   */
  public <W> Neighbourhood<W> weighted(Function<? super Offset, ? extends W> vicinityAt) {
    return new Neighbourhood<>(
        List.of(new Weighted<>(this, requireNonNull(vicinityAt, "vicinityAt"))));
  }
}
