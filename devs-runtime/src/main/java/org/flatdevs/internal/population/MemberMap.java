package org.flatdevs.internal.population;

import java.util.LinkedHashMap;
import java.util.Map;

/** The side of a {@code Population} that the engine changes. */
public abstract class MemberMap {
  /** A member's instance, which during a run comes with its place in the tree. */
  public interface Member {
    Object model();
  }

  /** Keys only rise, so the order of insertion is that of the keys. */
  public final Map<Integer, Member> byKey = new LinkedHashMap<>();

  public int nextKey;

  protected MemberMap() {}
}
