package org.flatdevs.blocks;

/**
 * What happens to work that loses its server: to a more urgent item, a shift's end or a failure.
 */
public enum Interruption {
  /** The work is not interrupted. The server goes only when it is done. */
  FINISH,

  /** The item goes back to its place in the line, and later needs only the time that was left. */
  RESUME,

  /** The item goes back to its place in the line, and later needs its whole time again. */
  RESTART
}
