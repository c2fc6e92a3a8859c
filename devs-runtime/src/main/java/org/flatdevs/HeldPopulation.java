package org.flatdevs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.flatdevs.internal.population.MemberMap;

/** The one kind of {@link Population}. The engine reaches its members through the superclass. */
final class HeldPopulation<T> extends MemberMap implements Population<T> {
  HeldPopulation(List<? extends T> first) {
    for (T member : first) {
      requireNonNull(member, "A member may not be null.");
      byKey.put(nextKey++, () -> member);
    }
  }

  @Override
  public int size() {
    return byKey.size();
  }

  @Override
  public boolean contains(int key) {
    return byKey.containsKey(key);
  }

  @Override
  public T get(int key) {
    Member member = byKey.get(key);
    if (member == null) {
      throw new NoSuchElementException(
          key >= 0 && key < nextKey
              ? "The member with the key " + key + " has retired."
              : "No member has had the key " + key + ".");
    }
    return modelOf(member);
  }

  @SuppressWarnings("unchecked") // The compiler checked the type of each method that makes one.
  private T modelOf(Member member) {
    return (T) member.model();
  }

  @Override
  public List<Integer> keys() {
    return List.copyOf(byKey.keySet());
  }

  @Override
  public Iterator<T> iterator() {
    return byKey.values().stream().map(this::modelOf).iterator();
  }

  @Override
  public String toString() {
    return byKey.entrySet().stream()
        .map(member -> member.getKey() + "=" + member.getValue().model())
        .collect(joining(", ", "{", "}"));
  }
}
