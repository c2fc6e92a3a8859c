package org.flatdevs.state.internal.format;

import java.lang.reflect.Field;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.HashTableStrategy;
import org.flatdevs.state.internal.copy.LambdaStrategy;
import org.flatdevs.state.internal.copy.WrapperStrategy;
import org.flatdevs.state.internal.image.CopyRefused;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Immutables;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** Writes one image, and refuses whatever a reader could not build exactly. */
final class ImageWriter {
  private final ImageFormat format;
  private final List<? extends @Nullable Object> roots;
  private final Shared shared;
  private final ByteWriter out;
  private final Image image;
  private final TypeTable types;

  /** The static final field that holds a node's object, by the node's position. */
  private final SortedMap<Integer, Field> statics = new TreeMap<>();

  private @Nullable BitSet atHome;
  private int @Nullable [] immutableHolders;

  ImageWriter(
      ImageFormat format,
      List<? extends @Nullable Object> roots,
      Scope scope,
      Shared shared,
      ByteWriter out) {
    this.format = format;
    this.roots = roots;
    this.shared = shared;
    this.out = out;
    image = Image.of(roots, scope);
    types = new TypeTable(format.agreed, format.classes, scope);
  }

  void write() {
    if (shared.isModel()) {
      findStatics();
    }
    out.count(image.nodes().size());
    writeParts(roots.toArray());
    long buckets = 0;
    for (int position = 0; position < image.nodes().size(); position++) {
      Node node = image.nodes().get(position);
      try {
        write(node, position);
      } catch (IllegalArgumentException refused) {
        throw new CopyRefused(node, refused.getMessage());
      }
      buckets +=
          node.strategy() instanceof HashTableStrategy
              ? HashTableStrategy.bucketsOf(node.parts())
              : 0;
      if (!ImageFormat.hasRoomFor(buckets, out.size())) {
        throw new CopyRefused(
            node, "its table has millions of empty buckets. Give it a smaller capacity.");
      }
    }
    out.count(statics.size());
    statics.forEach(
        (position, field) -> {
          out.count(position);
          out.text(field.getDeclaringClass().getName());
          out.text(field.getName());
        });
  }

  private void write(Node node, int position) {
    CopyStrategy strategy = node.strategy();
    boolean canMake =
        strategy.name != null
            && !(strategy instanceof WrapperStrategy && !WrapperStrategy.isWhole(node.parts()));
    if (canMake
        && node.object() instanceof Record
        && !format.agreed.contains(strategy)
        && !isRebuilt(node)) {
      canMake = false;
    }
    if (!canMake && !isAtHome(position)) {
      if (!LambdaStrategy.covers(node.object())) {
        throw new IllegalArgumentException(whyNot(node.object()));
      }
      strategy = LambdaStrategy.INSTANCE;
      canMake = true;
    }
    types.write(canMake ? strategy : CopyStrategies.UNKNOWN, node.object().getClass(), out);
    writeParts(canMake ? strategy.detailsOf(node.object()) : new Object[0]);
    writeParts(node.parts());
  }

  private String whyNot(Object object) {
    Class<?> type = object.getClass();
    String cure =
        shared.isModel()
            ? ", or keep it in a final field of the model or in a static final one."
            : ".";
    if (type.isRecord()) {
      return "the constructor of the record "
          + type.getName()
          + " does not give the same record from its components. Convert arguments in a static"
          + " factory instead"
          + cure;
    }
    return type.isHidden()
        ? "a lambda cannot be made again. Give it a Serializable interface, use a record or an enum"
            + " in its place"
            + cure
        : "a " + type.getName() + " cannot be made again. Use a plain collection or value" + cure;
  }

  private void writeParts(@Nullable Object[] parts) {
    out.count(parts.length);
    for (Object part : parts) {
      Object written = part;
      if (part != null && CopyStrategies.isObject(part)) {
        int position = image.positionOf(part);
        written =
            position >= 0
                ? new ValueFormat.NodeNumber(position)
                : new ValueFormat.OutsideNumber(shared.numberOf().applyAsInt(part));
      }
      ValueFormat.write(written, out, format.classes);
    }
  }

  /**
   * Tries the constructor. It may copy a mutable component, but not one that another record holds
   * too.
   */
  private boolean isRebuilt(Node node) {
    Object trial;
    try {
      trial = node.strategy().create(new Object[0], node.parts());
    } catch (IllegalArgumentException refused) {
      return false;
    }
    return node.strategy().holds(trial, node.parts())
        || Immutables.areAlike(node.object(), trial, (given, copy) -> holdersOf(given) == 1);
  }

  private int holdersOf(Object part) {
    if (immutableHolders == null) {
      immutableHolders = new int[image.nodes().size()];
      for (Node node : image.nodes()) {
        for (int i = 0;
            node.strategy().kind == CopyStrategy.Kind.IMMUTABLE && i < node.parts().length;
            i++) {
          int position = image.positionOf(node.parts()[i]);
          if (position >= 0) {
            immutableHolders[position]++;
          }
        }
      }
    }
    int position = image.positionOf(part);
    return position < 0 ? 0 : immutableHolders[position];
  }

  /**
   * Whether the reader will find a node's object in its own model, by way of parts that never
   * change.
   */
  private boolean isAtHome(int position) {
    if (atHome == null) {
      BitSet found = new BitSet();
      IntList waiting = new IntList();
      IntStream.range(0, roots.size())
          .filter(shared.hasHome())
          .forEach(root -> waiting.add(image.positionOf(roots.get(root))));
      statics.keySet().forEach(waiting::add);
      while (!waiting.isEmpty()) {
        int next = waiting.removeLast();
        if (next >= 0 && !found.get(next)) {
          found.set(next);
          Node node = image.nodes().get(next);
          IntStream.range(0, node.parts().length)
              .filter(part -> HomeFinder.follows(node.strategy(), node.parts(), part))
              .forEach(part -> waiting.add(image.positionOf(node.parts()[part])));
        }
      }
      atHome = found;
    }
    return atHome.get(position);
  }

  /** A constant such as {@code Job.NONE} must come back as that very object. */
  private void findStatics() {
    Set<Class<?>> owners = new LinkedHashSet<>(shared.classes());
    for (Node node : image.nodes()) {
      if (node.strategy() instanceof FieldStrategy fields && fields.name != null) {
        owners.add(fields.type);
      }
    }
    owners.stream()
        .flatMap(
            owner ->
                Stream.<Class<?>>iterate(
                    owner,
                    type -> type != null && !CopyStrategies.isJdk(type),
                    Class::getSuperclass))
        .flatMap(
            owner ->
                Stream.of(owner.getDeclaredFields()).sorted(Comparator.comparing(Field::getName)))
        .forEach(
            field ->
                HomeFinder.constantIn(field)
                    .map(image::positionOf)
                    .filter(position -> position >= 0)
                    .ifPresent(position -> statics.putIfAbsent(position, field)));
  }
}
