package org.flatdevs.state.internal.format;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.HashTableStrategy;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of an image as they are read from bytes. Reading them builds values, and no other
 * object.
 */
final class StoredImage {
  /** A node has at least a type and two counts. */
  private static final int LEAST_BYTES_A_NODE = 3;

  final StoredNode[] nodes;
  final @Nullable Object[] roots;

  /** The static final field that holds a node's object. */
  final Map<StoredNode, Field> statics = new LinkedHashMap<>();

  private final ImageFormat format;
  private final ByteReader in;
  private final Shared shared;

  StoredImage(ImageFormat format, ByteReader in, Scope scope, Shared shared) {
    this.format = format;
    this.in = in;
    this.shared = shared;
    nodes = new StoredNode[in.length(LEAST_BYTES_A_NODE)];
    Arrays.setAll(nodes, number -> new StoredNode());
    roots = readParts(null);
    TypeTable types = new TypeTable(format.agreed, format.classes, scope);
    long buckets = 0;
    for (StoredNode node : nodes) {
      ByteReader.require(node.place >= 0, "nothing leads to one of its objects");
      node.strategy = types.read(in);
      node.isKept = node.strategy == CopyStrategies.UNKNOWN;
      node.details = readParts(node);
      node.parts = readParts(node);
      ByteReader.require(
          !(node.strategy instanceof FieldStrategy fields)
              || fields.fieldCount() == node.parts.length,
          "an object has too many or too few fields");
      buckets +=
          node.strategy instanceof HashTableStrategy ? HashTableStrategy.bucketsOf(node.parts) : 0;
      ByteReader.require(
          ImageFormat.hasRoomFor(buckets, in.position()), "a hash table is too large");
    }
    for (int left = in.length(3); left > 0; left--) {
      ByteReader.require(shared.isModel(), "it names a static field");
      statics.put(nodes[in.index(nodes.length)], fieldNamed(in.text(), in.text()));
    }
    ByteReader.require(in.remaining() == 0, "there are bytes after its end");
  }

  private @Nullable Object[] readParts(@Nullable StoredNode holder) {
    @Nullable Object[] parts = new Object[in.length(1)];
    for (int place = 0; place < parts.length; place++) {
      Object part = ValueFormat.read(in, nodes.length, format.classes);
      if (part instanceof ValueFormat.NodeNumber number) {
        StoredNode node = nodes[number.number()];
        if (node.place < 0) {
          node.holder = holder;
          node.place = place;
        }
        part = node;
      } else if (part instanceof ValueFormat.OutsideNumber number) {
        part = shared.outside().apply(number.number());
      }
      parts[place] = part;
    }
    return parts;
  }

  private Field fieldNamed(String owner, String name) {
    try {
      return format.classes.find(owner).getDeclaredField(name);
    } catch (NoSuchFieldException absent) {
      throw new IllegalArgumentException(
          owner + " no longer has the constant " + name + ".", absent);
    }
  }
}
