package org.flatdevs.verification.random;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/**
 * A ragged lattice from a seed, with lists that are empty or end near a word of 64 models. Its
 * patterns make shifts and broadcasts, and they meet each other, links, Z functions and repeated
 * sends in the same bags.
 */
@Coupled
@InPort(value = "a", type = Long.class)
@InPort(value = "b", type = Long.class)
@OutPort(value = "x", type = Long.class)
@Couple(
    from = "a",
    to = {"rows[*][*].a", "inner.a"})
@Couple(
    from = "b",
    to = {"rows[*][*].b", "inner.a"})
@Couple(
    from = "rows[r][i].x",
    to = {"rows[r][i+1].a", "rows[r+1][i].a", "rows[r-1][i-2].a"})
@Couple(
    from = "rows[r][i].y",
    to = {"rows[r][i-1].a", "rows[r][i+64].b", "rows[r+1][i+1].b"})
@Couple(from = "rows[r][i].y", to = "rows[r][*].a", links = "one")
@Couple(from = "rows[r][i].x", to = "rows[s][j].a", links = "few", via = "shift")
@Couple(from = "rows[r][i].y", to = "rows[r][i+1].a", links = "other")
@Couple(
    from = "hubs[*].x",
    to = {"rows[*][*].b", "hubs[*].a"})
@Couple(
    from = "hubs[i].y",
    to = {"rows[i][*].a", "inner.b", "x"})
@Couple(
    from = "inner.x",
    to = {"hubs[*].b", "x"})
public record Lattice(long seed, List<Part> hubs, Optional<Lattice> inner, List<List<Part>> rows) {
  private static final int[] LENGTHS = {0, 1, 2, 9, 12, 31, 62, 63, 64, 65, 80};

  public static Lattice of(long seed) {
    return of(new Random(Node.mix(seed)), 0);
  }

  private static Lattice of(Random random, int depth) {
    int kinds = 1 + random.nextInt(5);
    boolean mixed = random.nextBoolean();
    Supplier<Part> parts =
        () -> Net.node(mixed ? random.nextInt(kinds) : kinds - 1, random.nextLong());
    return new Lattice(
        random.nextLong(),
        Stream.generate(parts).limit(random.nextInt(40) == 0 ? 70 : random.nextInt(4)).toList(),
        depth < 2 && random.nextInt(4) == 0 ? Optional.of(of(random, depth + 1)) : Optional.empty(),
        Stream.generate(
                () ->
                    Stream.generate(parts).limit(LENGTHS[random.nextInt(LENGTHS.length)]).toList())
            .limit(random.nextInt(4))
            .toList());
  }

  Long shift(Long message) {
    return Node.mix(message ^ seed);
  }

  void one(Links links) {
    places(0, 1).forEach(links::add);
  }

  void other(Links links) {
    places(1, 3).stream()
        .filter(place -> place[1] + 1 < rows.get(place[0]).size())
        .forEach(links::add);
  }

  void few(Links links) {
    List<int[]> places = places(2, 6);
    for (int i = 1; i < places.size(); i++) {
      links.add(places.get(i - 1)[0], places.get(i - 1)[1], places.get(i)[0], places.get(i)[1]);
    }
  }

  private List<int[]> places(int salt, int tries) {
    Random random = new Random(seed + salt);
    return rows.isEmpty()
        ? List.of()
        : random.ints(tries, 0, rows.size()).boxed().toList().stream()
            .filter(row -> !rows.get(row).isEmpty())
            .map(row -> new int[] {row, random.nextInt(rows.get(row).size())})
            .toList();
  }
}
