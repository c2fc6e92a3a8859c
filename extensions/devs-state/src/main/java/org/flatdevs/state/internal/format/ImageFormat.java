package org.flatdevs.state.internal.format;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.image.CopyRefused;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Turns objects into bytes and back. The manual's page on checkpoints specifies the bytes. It may
 * be used from any thread.
 */
public final class ImageFormat {
  /**
   * Empty buckets take no bytes, so their number is limited: to this, and some more for each byte.
   */
  private static final long FREE_BUCKETS = 1 << 24;

  private static final long BUCKETS_A_BYTE = 64;

  final ModelClasses classes;
  final List<CopyStrategy> agreed;

  /** The {@code agreed} classes, or arrays, are the same on both sides, and need no description. */
  public ImageFormat(ModelClasses classes, List<Class<?>> agreed) {
    this.classes = classes;
    this.agreed = agreed.stream().map(CopyStrategies::of).toList();
    for (CopyStrategy strategy : this.agreed) {
      if (strategy instanceof FieldStrategy fields) {
        fields.open(type -> {});
      }
    }
  }

  /** A format for messages whose classes are all in a list, apart from the JDK's. */
  public static ImageFormat ofListed(List<Class<?>> listed) {
    Map<String, Class<?>> byName =
        listed.stream().collect(Collectors.toMap(Class::getName, type -> type));
    return new ImageFormat(
        new ModelClasses() {
          @Override
          public void requireAllowed(Class<?> type) {
            find(type.getName());
          }

          @Override
          public Class<?> find(String name) {
            return Optional.ofNullable(byName.get(name))
                .orElseThrow(
                    () -> new IllegalArgumentException(name + " is no part of the protocol."));
          }
        },
        listed.stream().filter(type -> !type.isEnum()).toList());
  }

  /** Writes one object, with all that it leads to. */
  public byte[] write(Object root) {
    return write(List.of(root), Scope.WHOLE);
  }

  /** Reads what {@link #write(Object)} wrote. */
  public Object read(byte[] bytes) {
    return requireNonNull(read(bytes, List.of(), Scope.WHOLE).get(0));
  }

  static boolean hasRoomFor(long buckets, long bytes) {
    return buckets <= FREE_BUCKETS + BUCKETS_A_BYTE * bytes;
  }

  /**
   * Writes some objects for a reader that has none of them. Throws {@link CopyRefused} if it
   * cannot.
   */
  public byte[] write(List<? extends @Nullable Object> roots, Scope scope) {
    ByteWriter out = new ByteWriter();
    new ImageWriter(this, roots, scope, Shared.NOTHING, out).write();
    return out.toBytes();
  }

  /** Writes some objects for a reader that has a fresh copy of the same model. */
  public void write(
      List<? extends @Nullable Object> roots, Scope scope, Shared shared, ByteWriter out) {
    new ImageWriter(this, roots, scope, shared, out).write();
  }

  /**
   * Builds the objects again, or throws an {@link IllegalArgumentException} with the cause.
   *
   * @param homes for each root, an object to read it into, or null. So are the objects that those
   *     reach through final fields
   */
  public List<@Nullable Object> read(
      byte[] bytes, List<? extends @Nullable Object> homes, Scope scope) {
    return read(new ByteReader(bytes), homes, scope, Shared.NOTHING);
  }

  public List<@Nullable Object> read(
      ByteReader in, List<? extends @Nullable Object> homes, Scope scope, Shared shared) {
    try {
      StoredImage stored = new StoredImage(this, in, scope, shared);
      new HomeFinder(stored, scope, shared).match(homes);
      return new ObjectBuilder(stored).build();
    } catch (IllegalArgumentException | UncheckedIOException worded) {
      throw worded;
    } catch (RuntimeException | LinkageError | StackOverflowError unfit) {
      throw new IllegalArgumentException("its objects do not fit their classes: " + unfit, unfit);
    }
  }
}
