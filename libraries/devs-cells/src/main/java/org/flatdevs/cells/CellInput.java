package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A value for one cell, for the cells that listen to a channel, or for all.
 *
 * @param <I> the type of the value
 * @param cell the one cell that it is for, if any
 * @param channel the channel that it is for, if any
 * @param value what the space's {@link InputRule} is given
 */
public record CellInput<I>(@Nullable CellId cell, @Nullable String channel, I value) {
  /**
   * Makes an input.
   *
   * @param cell null, unless it is for one cell
   * @param channel null, unless it is for a channel
   * @param value not null
   */
  public CellInput {
    requireNonNull(value, "value");
    if (cell != null && channel != null) {
      throw new IllegalArgumentException(
          "An input is for a cell or for a channel, and not for both.");
    }
  }

  /**
   * Addresses one cell.
   *
   * @param <I> the type of the value
   * @param cell a cell of the space
   * @param value the value
   * @return the input
   */
  public static <I> CellInput<I> toCell(CellId cell, I value) {
    return new CellInput<>(requireNonNull(cell, "cell"), null, value);
  }

  /**
   * Addresses the cells whose configuration has {@link CellConfig#withInput}.
   *
   * @param <I> the type of the value
   * @param channel a name that some cell listens to
   * @param value the value
   * @return the input
   */
  public static <I> CellInput<I> toChannel(String channel, I value) {
    return new CellInput<>(null, requireNonNull(channel, "channel"), value);
  }

  /**
   * Addresses every cell.
   *
   * @param <I> the type of the value
   * @param value the value
   * @return the input
   */
  public static <I> CellInput<I> toAll(I value) {
    return new CellInput<>(null, null, value);
  }
}
