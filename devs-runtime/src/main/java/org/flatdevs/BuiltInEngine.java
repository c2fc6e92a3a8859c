package org.flatdevs;

import java.util.Locale;

/** Names the runtime's own engines, so that this package need not depend on them. */
enum BuiltInEngine implements Engine {
  FLAT,
  HIERARCHICAL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
