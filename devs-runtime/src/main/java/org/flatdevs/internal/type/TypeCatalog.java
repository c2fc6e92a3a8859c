package org.flatdevs.internal.type;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.AssemblyException;
import org.flatdevs.generated.model.Adapter;

/** Every type that can occur below one root, numbered from zero and checked to be up to date. */
public final class TypeCatalog {
  /** A type's number is stored in a {@code char}. */
  private static final int MAX_TYPES = Character.MAX_VALUE + 1;

  private record Expectation(String parent, DescribedType type, String fingerprint) {}

  private final List<DescribedType> types = new ArrayList<>();
  private final IdentityHashMap<Adapter, DescribedType> byAdapter = new IdentityHashMap<>();
  private final List<Expectation> expectations = new ArrayList<>();
  private final DescribedType root;

  /** Reads the types, giving the first numbers to {@code first}. */
  public TypeCatalog(Adapter root, List<? extends Adapter> first) {
    for (Adapter adapter : first) {
      typeOf(adapter);
    }
    this.root = typeOf(root);
    // Reading a type appends its components' types, so this loop needs no recursion.
    for (int number = 0; number < types.size(); number++) {
      new TypeReader(this, types.get(number)).read();
    }
    for (Expectation expected : expectations) {
      requireVersion(expected.parent(), expected.type(), expected.fingerprint());
    }
  }

  public DescribedType root() {
    return root;
  }

  public DescribedType[] toArray() {
    return types.toArray(new DescribedType[0]);
  }

  /** Refuses a root whose simulator was generated against other versions of these types. */
  public void requireVersions(Map<Adapter, String> fingerprints) {
    for (DescribedType type : types) {
      String fingerprint = fingerprints.get(type.adapter());
      if (fingerprint != null) {
        requireVersion(root.javaClass().getName(), type, fingerprint);
      }
    }
  }

  private static void requireVersion(String parent, DescribedType type, String fingerprint) {
    if (!type.fingerprint.equals(fingerprint)) {
      throw stale(parent, type.javaClass().getName());
    }
  }

  static AssemblyException stale(String user, String changed) {
    return new AssemblyException(
        "The code for "
            + user
            + " was generated for another version of "
            + changed
            + ". Compile "
            + user
            + " again.");
  }

  DescribedType expect(DescribedType parent, Adapter child, String fingerprint) {
    DescribedType type = typeOf(child);
    expectations.add(new Expectation(parent.javaClass().getName(), type, fingerprint));
    return type;
  }

  private DescribedType typeOf(Adapter adapter) {
    DescribedType type = byAdapter.get(adapter);
    if (type == null) {
      if (types.size() == MAX_TYPES) {
        throw new AssemblyException("A tree may hold at most " + MAX_TYPES + " types of model.");
      }
      type = new DescribedType(types.size(), adapter);
      types.add(type);
      byAdapter.put(adapter, type);
    }
    return type;
  }
}
