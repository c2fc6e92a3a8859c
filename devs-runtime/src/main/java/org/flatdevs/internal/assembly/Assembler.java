package org.flatdevs.internal.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatdevs.AssemblyException;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.internal.random.StreamKeys;
import org.flatdevs.internal.type.ModelType;
import org.flatdevs.internal.type.ModelType.Component;
import org.flatdevs.internal.type.ModelType.LinksMethod;
import org.flatdevs.internal.type.TypeCatalog;
import org.jspecify.annotations.Nullable;

/** Reads a root instance into a tree, depth first, with a stack of its own. */
public final class Assembler {
  /** An instance that has been read from its parent and not yet numbered. */
  private record Pending(Object model, List<ModelType> declared, int parent, int slot, long key) {}

  private final Layout layout = new Layout();
  private final TypeMatcher matcher = new TypeMatcher();
  private final List<Pending> stack = new ArrayList<>();
  private final List<Object> models = new ArrayList<>();
  private final StringBuilder typeNumbers = new StringBuilder();
  private final List<@Nullable RandomStream> streams = new ArrayList<>();
  private final Map<Integer, List<LinkList>> links = new HashMap<>();

  /** Checked as they are met, since a model that holds itself would otherwise never end. */
  private final IdentityHashMap<Object, Integer> coupledInstances = new IdentityHashMap<>();

  /** The indices that lead to the element being read. */
  private final IntList indices = new IntList();

  private Assembler() {}

  public static Tree assemble(Object root, TypeCatalog catalog, long seed) {
    return new Assembler().build(root, catalog, seed);
  }

  private Tree build(Object root, TypeCatalog catalog, long seed) {
    stack.add(new Pending(root, List.of(catalog.root()), Layout.ABSENT, 0, StreamKeys.root(seed)));
    while (!stack.isEmpty()) {
      visit(stack.remove(stack.size() - 1));
    }
    layout.trim();
    Object[] instances = models.toArray();
    InstanceIndex index = new InstanceIndex(instances);
    if (index.firstRepeat() >= 0) {
      throw usedTwice(index.find(instances[index.firstRepeat()]), index.firstRepeat());
    }
    char[] numbers = typeNumbers.toString().toCharArray();
    @Nullable RandomStream[] streamArray = streams.toArray(new RandomStream[0]);
    return new Tree(
        new Roster(instances, numbers, catalog.toArray(), streamArray, layout), layout, links);
  }

  private void visit(Pending next) {
    int number = layout.add(next.parent(), next.slot());
    ModelType type = matcher.match(next.model(), next.declared());
    if (type == null) {
      throw matcher.mismatch(place(number), next.model(), next.declared());
    }
    models.add(next.model());
    typeNumbers.append((char) type.number());
    if (!type.isAtomic()) {
      readCoupled(number, type, next);
    } else if (type.takesRandom()) {
      while (streams.size() < number) {
        streams.add(null);
      }
      streams.add(new RandomStream(next.key()));
    }
  }

  private void readCoupled(int number, ModelType type, Pending coupled) {
    Integer earlier = coupledInstances.put(coupled.model(), number);
    if (earlier != null) {
      throw usedTwice(earlier, number);
    }
    int block = layout.addBlock(number, type);
    int firstChild = stack.size();
    for (int i = 0; i < type.components().size(); i++) {
      Component component = type.components().get(i);
      Object value;
      try {
        value = type.coupled().component(coupled.model(), i);
      } catch (Throwable cause) {
        throw failed(number, type, "the accessor of " + component.name(), cause);
      }
      read(
          value,
          component,
          number,
          block + i,
          StreamKeys.component(coupled.key(), component.name()));
    }
    Collections.reverse(stack.subList(firstChild, stack.size()));
    if (!type.linksMethods().isEmpty()) {
      links.put(number, readLinks(number, type, coupled.model()));
    }
  }

  /** Fills one slot. This recursion is over the ranks of one field, of which there are few. */
  private void read(@Nullable Object value, Component component, int parent, int slot, long key) {
    if (value == null) {
      throw nullComponent(parent, component);
    }
    boolean holdsModel = indices.size() == component.rank();
    if (value instanceof Optional<?> optional) {
      if (optional.isPresent()) {
        read(optional.get(), component, parent, slot, key);
      } else if (holdsModel) {
        layout.pool.set(slot, Layout.ABSENT);
      } else {
        read(List.of(), component, parent, slot, key);
      }
    } else if (holdsModel) {
      stack.add(new Pending(value, component.types(), parent, slot, key));
    } else {
      int length = value instanceof List<?> list ? list.size() : ((Object[]) value).length;
      if ((long) length + models.size() + stack.size() > Limits.MAX_MODELS) {
        throw Limits.exceeded(Limits.MAX_MODELS, "models");
      }
      Object[] elements = value instanceof List<?> list ? list.toArray() : (Object[]) value;
      int offset = layout.pool.reserve(1 + elements.length);
      layout.pool.set(slot, offset);
      layout.pool.set(offset, elements.length);
      for (int i = 0; i < elements.length; i++) {
        indices.add(i);
        read(elements[i], component, parent, offset + 1 + i, StreamKeys.element(key, i));
        indices.removeLast();
      }
    }
  }

  private List<LinkList> readLinks(int number, ModelType type, Object model) {
    List<LinkList> lists = new ArrayList<>();
    for (LinksMethod method : type.linksMethods()) {
      LinkList list = new LinkList(method.variables());
      try {
        type.coupled().links(model, lists.size(), list);
      } catch (Throwable cause) {
        throw failed(number, type, "links " + method.name(), cause);
      }
      list.close();
      lists.add(list);
    }
    return lists;
  }

  private String place(int model) {
    return model == Tree.ROOT ? "the root model" : layout.path(model);
  }

  private AssemblyException usedTwice(int first, int second) {
    return new AssemblyException(
        "One "
            + models.get(first).getClass().getSimpleName()
            + " is used twice, as "
            + place(first)
            + " and as "
            + place(second)
            + ". Give each place its own instance.");
  }

  private AssemblyException nullComponent(int parent, Component component) {
    StringBuilder path = new StringBuilder(parent == Tree.ROOT ? "" : layout.path(parent) + ".");
    path.append(component.name());
    for (int i = 0; i < indices.size(); i++) {
      path.append('[').append(indices.get(i)).append(']');
    }
    return new AssemblyException(
        "The component " + path + " is null. Make it an Optional if it may be absent.");
  }

  private AssemblyException failed(int model, ModelType type, String function, Throwable cause) {
    return new AssemblyException(
        Roster.describe(layout.path(model), type) + " failed in " + function + ": " + cause, cause);
  }
}
