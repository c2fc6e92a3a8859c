package org.flatdevs.cluster.internal.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.flatdevs.Deferred;
import org.flatdevs.blocks.Block;
import org.flatdevs.generated.model.Linkage;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.tools.internal.cli.ModelOptions;
import org.flatdevs.tools.internal.model.ModelClass;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * The modeller's classes that a member may build objects of. As a class loader, it finds those and
 * the JDK's.
 */
public final class ModelCode extends ClassLoader implements ModelClasses {
  private static final Set<String> LIBRARIES =
      Set.of("org.flatdevs.blocks", "org.flatdevs.cells", "org.flatdevs.continuous");

  private final Map<String, String> hashes;
  private final ClassLoader source;

  /** Asking the source again would search its parents' jars for each message. */
  private final Map<String, Class<?>> loaded = new ConcurrentHashMap<>();

  /** In a cluster within one JVM, the classes that this JVM has itself sent; otherwise null. */
  private final @Nullable Map<String, Class<?>> sent;

  private ModelCode(
      Map<String, String> hashes, ClassLoader source, @Nullable Map<String, Class<?>> sent) {
    super(ClassLoader.getPlatformClassLoader());
    this.hashes = hashes;
    this.source = source;
    this.sent = sent;
  }

  public static ModelCode ofThisJvm() {
    return new ModelCode(Map.of(), ClassLoader.getPlatformClassLoader(), new ConcurrentHashMap<>());
  }

  public static ModelCode of(List<Path> classPath) {
    Map<String, String> hashes = new TreeMap<>();
    for (Path entry : classPath) {
      try (FileSystem jar = Files.isDirectory(entry) ? null : FileSystems.newFileSystem(entry)) {
        hashClasses(jar == null ? entry : jar.getPath("/"), hashes);
      } catch (IOException failure) {
        throw Mistake.cannot("read", entry, failure);
      } catch (ProviderNotFoundException notAJar) {
        throw new Mistake(entry + " is neither a jar nor a folder.");
      }
    }
    if (hashes.isEmpty()) {
      throw new Mistake("There is no class in " + Mistake.list(classPath) + ".");
    }
    return new ModelCode(hashes, ModelOptions.loaderOf(classPath), null);
  }

  /** What a caller may exchange with a node, once {@link #differenceFrom} has found nothing. */
  public static ModelCode sharedWith(Protocol.Greeting node, ClassLoader own) {
    return new ModelCode(node.classes(), own, null);
  }

  private static void hashClasses(Path root, Map<String, String> hashes) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name =
            root.relativize(file)
                .toString()
                .replace(root.getFileSystem().getSeparator(), ".")
                .replaceFirst("\\.class$", "");
        if (!name.contains("-")) {
          hashes.putIfAbsent(name, hash(Files.readAllBytes(file)));
        }
      }
    }
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public Protocol.Greeting greeting() {
    return new Protocol.Greeting(Linkage.RELEASE, new TreeMap<>(hashes));
  }

  /** Says how a node's code differs from that which a class of the caller's came with. */
  public static Optional<String> differenceFrom(Protocol.Greeting node, Class<?> anchor) {
    if (!node.release().equals(Linkage.RELEASE)) {
      return Optional.of(
          "it runs FlatDEVS " + node.release() + ", and the caller " + Linkage.RELEASE + ".");
    }
    if (!node.classes().containsKey(anchor.getName()) && !isInLibrary(anchor.getName())) {
      return Optional.of("it was started without the class " + anchor.getName() + ".");
    }
    for (Map.Entry<String, String> theirs : node.classes().entrySet()) {
      try (InputStream ours =
          loaderBeside(anchor).getResourceAsStream(theirs.getKey().replace('.', '/') + ".class")) {
        if (ours != null && !hash(ours.readAllBytes()).equals(theirs.getValue())) {
          return Optional.of(
              "its class "
                  + theirs.getKey()
                  + " differs from the caller's. Start it again with the same jar.");
        }
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return Optional.empty();
  }

  /**
   * Finds the modeller's classes. A library's class, such as a cell space at the root, says nothing
   * of where they are.
   */
  public static ClassLoader loaderBeside(Class<?> anchor) {
    return isInLibrary(anchor.getName())
        ? Thread.currentThread().getContextClassLoader()
        : anchor.getClassLoader();
  }

  @Override
  public void requireAllowed(Class<?> type) {
    if (sent != null) {
      sent.put(type.getName(), type);
    } else if (!isKnown(type.getName())) {
      throw new Mistake(
          type.getName() + " is not among the classes that the nodes were started with.");
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Class<?> known = sent != null && sent.containsKey(name) ? sent.get(name) : loaded.get(name);
    if (known == null && !isKnown(name)) {
      throw new ClassNotFoundException(name);
    }
    if (known == null) {
      known = (isInLibrary(name) ? Block.class.getClassLoader() : source).loadClass(name);
      loaded.put(name, known);
    }
    return known;
  }

  private boolean isKnown(String name) {
    return hashes.containsKey(name) || isInLibrary(name);
  }

  /**
   * Every member has the libraries of ready models, and members of different releases refuse each
   * other.
   */
  private static boolean isInLibrary(String name) {
    return name.equals(Deferred.class.getName())
        || LIBRARIES.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
  }

  /** A model or a factory as the command line names it, in one of the modeller's classes. */
  public ModelClass modelNamed(String name) {
    ModelClass model = ModelClass.named(name, this);
    find(model.owner().getName());
    return model;
  }

  /** One of the modeller's classes, and never one of the JDK's. */
  @Override
  public Class<?> find(String name) {
    try {
      return findClass(name);
    } catch (ClassNotFoundException absent) {
      throw new Mistake("it was started without the class " + name + ".");
    }
  }
}
