package org.flatdevs.state.internal.checkpoint;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;

/**
 * What must be the same in the run that writes a checkpoint and in the one that resumes it.
 *
 * @param recipe how the command line made the model, or empty
 * @param types the fingerprint of each class of model, by its name
 * @param structure a hash of every model's class, name, parent and links
 */
public record RunIdentity(
    String recipe,
    long seed,
    double resolution,
    String root,
    long models,
    SortedMap<String, String> types,
    long structure) {

  static RunIdentity of(Driver<?> driver, String recipe) {
    Structure tree = driver.assembled();
    SortedMap<String, String> types = new TreeMap<>();
    boolean[] isSeen = new boolean[tree.modelList().types.length];
    Hash hash = new Hash();
    for (int model = 0; model < tree.size(); model++) {
      ModelType type = tree.type(model);
      if (!isSeen[type.number()]) {
        isSeen[type.number()] = true;
        types.put(type.javaClass().getName(), type.fingerprint());
      }
      hash.accept(type.javaClass().getName().hashCode());
      hash.accept(tree.node(model).name().hashCode());
      hash.accept(tree.parent(model));
      if (!type.isAtomic()) {
        tree.readLinks(model, hash);
      }
    }
    if (tree.modelList().members != null) {
      Stream.of(tree.modelList().types)
          .forEach(type -> types.put(type.javaClass().getName(), type.fingerprint()));
    }
    return new RunIdentity(
        recipe,
        driver.settings().seed(),
        driver.settings().resolution(),
        tree.type(Structure.ROOT).javaClass().getName(),
        tree.size(),
        types,
        hash.value);
  }

  /** Reads no more of a checkpoint than this, once its checksum is found to be right. */
  public static RunIdentity in(Path file) {
    return CheckedFile.read(file, (in, version) -> read(in));
  }

  static RunIdentity read(ByteReader in) {
    String recipe = in.text();
    long seed = in.whole();
    double resolution = in.real();
    String root = in.text();
    long models = in.count();
    SortedMap<String, String> types = new TreeMap<>();
    for (int left = in.length(2); left > 0; left--) {
      types.put(in.text(), in.text());
    }
    return new RunIdentity(recipe, seed, resolution, root, models, types, in.whole());
  }

  void write(ByteWriter out) {
    out.text(recipe);
    out.whole(seed);
    out.real(resolution);
    out.text(root);
    out.count(models);
    out.count(types.size());
    types.forEach(
        (name, fingerprint) -> {
          out.text(name);
          out.text(fingerprint);
        });
    out.whole(structure);
  }

  /** Refuses a run that differs from the stored one, which this is. */
  void requireSameAs(RunIdentity run) {
    requireSame("its model is a ", root, run.root);
    if (!recipe.isEmpty() && !run.recipe.isEmpty()) {
      requireSame("its model was made as ", recipe, run.recipe);
    }
    requireSame("its seed is ", seed, run.seed);
    requireSame("its resolution is ", resolution, run.resolution);
    requireSame("its number of models is ", models, run.models);
    types.forEach(
        (name, fingerprint) -> {
          if (!fingerprint.equals(run.types.get(name))) {
            throw new IllegalArgumentException(
                run.types.containsKey(name)
                    ? "the ports, functions or couplings of " + name + " have changed."
                    : "its model holds a " + name + ", and this run's does not.");
          }
        });
    if (structure != run.structure) {
      throw new IllegalArgumentException(
          "the components of its model are arranged or linked otherwise than this run's.");
    }
  }

  private static void requireSame(String what, Object stored, Object own) {
    if (!stored.equals(own)) {
      throw new IllegalArgumentException(what + stored + ", but in this run it is " + own + ".");
    }
  }

  /** FNV-1a, with a 32-bit number in the place of each byte. */
  private static final class Hash implements IntConsumer {
    long value = 0xcbf29ce484222325L;

    @Override
    public void accept(int number) {
      value = (value ^ Integer.toUnsignedLong(number)) * 0x100000001b3L;
    }
  }
}
