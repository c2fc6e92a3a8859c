package org.flatdevs.internal.assembly;

import java.util.Locale;
import org.flatdevs.AssemblyException;

/** The largest tree that can be assembled. The limits keep every index inside an {@code int}. */
public final class TreeLimits {
  public static final int MAX_MODELS = 100_000_000;

  public static final int MAX_ROUTES = 250_000_000;

  private TreeLimits() {}

  public static AssemblyException exceeded(int limit, String what) {
    return new AssemblyException(
        String.format(
            Locale.ROOT, "A tree may have at most %,d %s, and this has more.", limit, what));
  }
}
