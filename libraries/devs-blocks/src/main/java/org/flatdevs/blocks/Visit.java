package org.flatdevs.blocks;

/**
 * What became of one item at a {@link Station} or a {@link Resource}.
 *
 * @param <T> the type of the items
 * @param item the item
 * @param outcome how the visit ended
 * @param waited its time in the line, with any after an interruption
 * @param time its whole time there
 */
public record Visit<T>(T item, Outcome outcome, double waited, double time) {
  /** How a visit ends. */
  public enum Outcome {
    /** It was served to the end. */
    SERVED,

    /** It found the line full. */
    TURNED_AWAY,

    /** It found the line too long for its taste. */
    BALKED,

    /** It ran out of patience in the line. */
    GAVE_UP
  }
}
