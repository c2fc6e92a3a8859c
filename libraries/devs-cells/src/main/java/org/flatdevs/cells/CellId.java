package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The name of a cell: its coordinates on a grid, written {@code (3,-1)}, or a text in a graph.
 * Coordinates are ordered by number, the first one first, and names as strings are.
 */
public final class CellId implements Comparable<CellId> {
  // An array would make this a message that can change, which the parallel engines must watch.
  // The fields are transient only so that traces show the text of toString in their place.
  private final transient int rank;
  private final transient int first;
  private final transient int second;
  private final transient @Nullable CellId others;
  private final transient @Nullable String name;

  private CellId(int rank, int first, int second, @Nullable CellId others, @Nullable String name) {
    this.rank = rank;
    this.first = first;
    this.second = second;
    this.others = others;
    this.name = name;
  }

  /**
   * Names a cell of a grid.
   *
   * @param coordinates one for each dimension
   * @return the name
   */
  public static CellId of(int... coordinates) {
    Grid.requireRank(coordinates.length);
    return from(coordinates, 0);
  }

  private static CellId from(int[] coordinates, int start) {
    int rank = coordinates.length - start;
    return new CellId(
        rank,
        coordinates[start],
        rank > 1 ? coordinates[start + 1] : 0,
        rank > 2 ? from(coordinates, start + 2) : null,
        null);
  }

  /**
   * Names a cell of a graph.
   *
   * @param name any text
   * @return the name
   */
  public static CellId named(String name) {
    return new CellId(0, 0, 0, null, requireNonNull(name, "name"));
  }

  /**
   * Counts the coordinates.
   *
   * @return the number of dimensions, or 0 for a cell of a graph
   */
  public int rank() {
    return rank;
  }

  /**
   * Gives one coordinate.
   *
   * @param dimension from 0
   * @return the coordinate
   */
  public int coordinate(int dimension) {
    Objects.checkIndex(dimension, rank);
    return dimension == 0
        ? first
        : dimension == 1 ? second : requireNonNull(others).coordinate(dimension - 2);
  }

  /**
   * A hash of 64 bits that is the same in every JVM and release, since a cell's random stream
   * follows from it.
   */
  long streamKey() {
    long key = rank;
    for (int i = 0; i < (name == null ? rank : name.length()); i++) {
      key = Digest.mix(key, name == null ? coordinate(i) : name.charAt(i));
    }
    return key;
  }

  @Override
  public int compareTo(CellId other) {
    int order = Integer.compare(rank, other.rank);
    for (int dimension = 0; order == 0 && dimension < rank; dimension++) {
      order = Integer.compare(coordinate(dimension), other.coordinate(dimension));
    }
    return order != 0 || name == null ? order : name.compareTo(requireNonNull(other.name));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CellId id && compareTo(id) == 0;
  }

  @Override
  public int hashCode() {
    return name != null
        ? name.hashCode()
        : (first * 0x9e3779b1 + second) * 0x85ebca6b + Objects.hashCode(others);
  }

  @Override
  public String toString() {
    if (name != null) {
      return name;
    }
    StringBuilder text = new StringBuilder();
    for (int dimension = 0; dimension < rank; dimension++) {
      text.append(dimension == 0 ? '(' : ',').append(coordinate(dimension));
    }
    return text.append(')').toString();
  }
}
