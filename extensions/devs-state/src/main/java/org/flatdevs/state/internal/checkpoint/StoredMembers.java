package org.flatdevs.state.internal.checkpoint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.flatdevs.Population;
import org.flatdevs.internal.engine.Members.SavedAtomic;
import org.flatdevs.internal.engine.Members.SavedMember;
import org.flatdevs.internal.engine.Members.SavedPopulation;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;
import org.jspecify.annotations.Nullable;

/**
 * The part of a checkpoint that says who is alive in the populations. The members themselves are
 * roots of its image: each one's instance, and then the stream of each atomic model in it.
 */
final class StoredMembers {
  /** No run has members that lie deeper in each other than its tree may be. */
  private static final int DEEPEST = 250;

  /** Every population, with one that is in a member after the one that holds that member. */
  final List<Population<?>> populations = new ArrayList<>();

  /** For writing, the roots. For reading, as many nulls. */
  final List<@Nullable Object> roots = new ArrayList<>();

  private final long now;
  private List<SavedPopulation> outline = List.of();

  private StoredMembers(long now) {
    this.now = now;
  }

  static StoredMembers write(List<SavedPopulation> saved, long now, ByteWriter out) {
    StoredMembers stored = new StoredMembers(now);
    stored.writeAll(saved, out);
    return stored;
  }

  private void writeAll(List<SavedPopulation> saved, ByteWriter out) {
    out.count(saved.size());
    for (SavedPopulation population : saved) {
      populations.add(population.population());
      out.count(population.nextKey());
      out.count(population.members().size());
      for (SavedMember member : population.members()) {
        out.count(member.key());
        roots.add(member.instance());
        out.count(member.atomics().size());
        for (SavedAtomic atomic : member.atomics()) {
          StoredTimes.write(atomic.last(), atomic.next(), now, out);
          roots.add(atomic.stream());
        }
        writeAll(member.populations(), out);
      }
    }
  }

  /** For a checkpoint whose format has no populations. */
  static StoredMembers none() {
    return new StoredMembers(0);
  }

  /** {@code own} are the reader's populations that are in no member. */
  static StoredMembers read(List<SavedPopulation> own, long now, ByteReader in) {
    StoredMembers stored = new StoredMembers(now);
    ByteReader.require(in.length(2) == own.size(), "it has too many or too few populations");
    stored.outline =
        own.stream().map(population -> stored.readOne(population.population(), 0, in)).toList();
    return stored;
  }

  private SavedPopulation readOne(Population<?> population, int depth, ByteReader in) {
    populations.add(population);
    long nextKey = in.count();
    ByteReader.require(
        nextKey >= 0 && nextKey <= Integer.MAX_VALUE && depth < DEEPEST,
        "a population is out of range");
    List<SavedMember> members = new ArrayList<>();
    for (int left = in.length(3); left > 0; left--) {
      long key = in.count();
      ByteReader.require(
          key > (members.isEmpty() ? -1 : members.get(members.size() - 1).key()) && key < nextKey,
          "a member's key is out of order");
      members.add(readMember((int) key, depth, in));
    }
    return new SavedPopulation(population, (int) nextKey, members);
  }

  private SavedMember readMember(int key, int depth, ByteReader in) {
    List<SavedAtomic> atomics = new ArrayList<>(1);
    for (int left = in.length(2); left > 0; left--) {
      atomics.add(
          new SavedAtomic(StoredTimes.readLast(now, in), StoredTimes.readNext(now, in), null));
    }
    roots.addAll(Collections.nCopies(1 + atomics.size(), null));
    List<SavedPopulation> inner = new ArrayList<>(0);
    for (int left = in.length(2); left > 0; left--) {
      inner.add(readOne(Population.empty(), depth + 1, in));
    }
    return new SavedMember(key, this, atomics, inner, null);
  }

  /** The populations that were read, given the objects that their roots have become. */
  List<SavedPopulation> with(List<@Nullable Object> built) {
    return fill(outline, built.iterator());
  }

  private static List<SavedPopulation> fill(
      List<SavedPopulation> outlines, Iterator<@Nullable Object> built) {
    List<SavedPopulation> filled = new ArrayList<>(outlines.size());
    for (SavedPopulation population : outlines) {
      List<SavedMember> members = new ArrayList<>();
      for (SavedMember member : population.members()) {
        Object instance = built.next();
        ByteReader.require(instance != null, "a member is missing");
        List<SavedAtomic> atomics = new ArrayList<>(member.atomics().size());
        for (SavedAtomic atomic : member.atomics()) {
          Object stream = built.next();
          ByteReader.require(
              stream == null || stream instanceof RandomStream, "a member's stream is not one");
          atomics.add(new SavedAtomic(atomic.last(), atomic.next(), (RandomStream) stream));
        }
        members.add(
            new SavedMember(
                member.key(),
                requireNonNull(instance),
                atomics,
                fill(member.populations(), built),
                null));
      }
      filled.add(new SavedPopulation(population.population(), population.nextKey(), members));
    }
    return filled;
  }
}
