package org.flatdevs.internal.assembly;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.flatdevs.internal.type.ModelType;
import org.jspecify.annotations.Nullable;

/** An assembled model: every instance in canonical order, with the root as number 0. */
public final class Tree {
  public static final int ROOT = 0;

  private final Roster roster;
  private final Layout layout;
  private final Map<Integer, List<LinkList>> links;
  private @Nullable InstanceIndex instances;

  Tree(Roster roster, Layout layout, Map<Integer, List<LinkList>> links) {
    this.roster = roster;
    this.layout = layout;
    this.links = links;
  }

  public Roster roster() {
    return roster;
  }

  public Layout layout() {
    return layout;
  }

  public int size() {
    return roster.size();
  }

  public ModelType type(int model) {
    return roster.type(model);
  }

  public boolean isClassic() {
    return type(ROOT).isClassic();
  }

  LinkList links(int coupled, int method) {
    return requireNonNull(links.get(coupled)).get(method);
  }

  /** The number of an instance, or -1. The index is built on demand, since few runs need it. */
  public int find(Object model) {
    if (model == roster.models[ROOT]) {
      return ROOT;
    }
    if (instances == null) {
      instances = new InstanceIndex(roster.models);
    }
    return instances.find(model);
  }
}
