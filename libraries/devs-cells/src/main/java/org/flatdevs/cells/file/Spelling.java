package org.flatdevs.cells.file;

import java.util.Locale;

/** Tells a misspelt key from one that is only unknown. */
final class Spelling {
  private Spelling() {}

  /**
   * A name without its letter case and its spacing, so that {@code spread_rate} meets {@code
   * spreadRate}.
   */
  static String loose(String name) {
    return name.replace("_", "").replace("-", "").replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Names of one or two letters are often one edit apart on purpose, and long ones may have two
   * slips.
   */
  static boolean isNearMiss(String written, String known) {
    int shorter = Math.min(loose(written).length(), loose(known).length());
    return isWithin(loose(written), loose(known), shorter < 3 ? 0 : shorter < 8 ? 1 : 2);
  }

  /** An edit adds, drops or changes a letter, or swaps two that are next to each other. */
  private static boolean isWithin(String one, String other, int edits) {
    int same = 0;
    while (same < one.length() && same < other.length() && one.charAt(same) == other.charAt(same)) {
      same++;
    }
    String left = one.substring(same);
    String right = other.substring(same);
    if (left.isEmpty() || right.isEmpty() || edits == 0) {
      return left.length() + right.length() <= edits;
    }
    boolean isSwap =
        left.length() > 1
            && right.length() > 1
            && left.charAt(0) == right.charAt(1)
            && left.charAt(1) == right.charAt(0);
    return isWithin(left.substring(1), right, edits - 1)
        || isWithin(left, right.substring(1), edits - 1)
        || isWithin(left.substring(1), right.substring(1), edits - 1)
        || (isSwap && isWithin(left.substring(2), right.substring(2), edits - 1));
  }
}
