package org.flatdevs.processor.flatten;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.flatdevs.processor.lang.Access;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.Model;
import org.flatdevs.processor.read.Catalog;

/** Lists the atomic types that a root's dispatch has a case for. */
public final class AtomicTypes {
  /** Keeps each switch small. Any further types are called through their adapters. */
  private static final int MAX_CASES = 128;

  private static final int MAX_TYPES_VISITED = 512;

  private AtomicTypes() {}

  /** Those nearest the root come first, and those that a module hides are left out. */
  public static List<AtomicModel> below(Catalog catalog, Model root) {
    Access access = new Access(catalog.java(), root.element());
    List<AtomicModel> atomics = new ArrayList<>();
    Set<TypeElement> seen = new HashSet<>(Set.of(root.element()));
    Deque<TypeElement> queue = new ArrayDeque<>(seen);
    for (int visited = 0; visited < MAX_TYPES_VISITED && !queue.isEmpty(); visited++) {
      TypeElement type = queue.remove();
      if (catalog.model(type) instanceof AtomicModel atomic) {
        if (atomics.size() < MAX_CASES && access.canSeePackageOf(type)) {
          atomics.add(atomic);
        }
      } else {
        catalog.children(type).stream().filter(seen::add).forEach(queue::add);
      }
    }
    return atomics;
  }
}
