package org.flatdevs.processor.report;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt name was meant to be. */
public final class NearNames {
  private static final int LISTED = 8;

  private NearNames() {}

  /** A sentence that gives the nearest name, or else lists the {@code kind} that there are. */
  public static String hint(String wrong, Collection<String> names, String kind) {
    List<String> sorted = names.stream().sorted().distinct().toList();
    Optional<String> nearest = nearest(wrong, sorted);
    if (nearest.isPresent()) {
      return "Did you mean \"" + nearest.get() + "\"?";
    }
    if (sorted.isEmpty()) {
      return "It has no " + kind + ".";
    }
    String listed = sorted.stream().limit(LISTED).map(n -> "\"" + n + "\"").collect(joining(", "));
    String rest = sorted.size() > LISTED ? " and " + (sorted.size() - LISTED) + " more" : "";
    return "Its " + kind + " are " + listed + rest + ".";
  }

  private static Optional<String> nearest(String wrong, List<String> names) {
    String lower = wrong.toLowerCase(Locale.ROOT);
    int least = Math.max(1, (wrong.length() + 1) / 3) + 1;
    String best = null;
    for (String name : names) {
      if (Math.abs(name.length() - wrong.length()) < least) {
        int distance = distance(lower, name.toLowerCase(Locale.ROOT));
        if (distance < least && distance < Math.max(name.length(), wrong.length())) {
          least = distance;
          best = name;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        table[i][j] = Math.min(replace, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
