package org.flatdevs.verification.deferred;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.flatdevs.Deferred;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.verification.random.Lattice;
import org.flatdevs.verification.random.Net;
import org.flatdevs.verification.random.Node;
import org.flatdevs.verification.random.Part;

/** Random models of a sealed type, deferred or not, joined by patterns, links and Z functions. */
@Coupled
@InPort(value = "a", type = Long.class)
@InPort(value = "b", type = Long.class)
@OutPort(value = "x", type = Long.class)
@Couple(
    from = "a",
    to = {"far[*].a", "near[*].b"})
@Couple(
    from = "b",
    to = {"far[0].a", "far[0].b", "extra.a"},
    via = "shift")
@Couple(
    from = "far[i].x",
    to = {"far[j].a", "far[j].b"},
    links = "pairs")
@Couple(from = "far[i].x", to = "far[j].a", links = "pairs", via = "shift")
@Couple(
    from = "far[i].y",
    to = {"far[i+1].b", "near[i].a", "x"})
@Couple(
    from = "near[*].x",
    to = {"far[*].b", "extra.b"})
@Couple(
    from = "extra.x",
    to = {"far[1].a", "x"},
    via = "shift")
record Federation(
    long seed, List<Deferred<Part>> far, List<Part> near, Optional<Deferred<Lattice>> extra) {
  static Federation of(long seed) {
    Random random = new Random(Node.mix(seed));
    return new Federation(
        seed,
        random.longs(2 + random.nextInt(4)).mapToObj(own -> Deferred.of(() -> part(own))).toList(),
        random.longs(random.nextInt(3)).mapToObj(Federation::part).toList(),
        seed % 8 == 0 ? Optional.of(Deferred.of(() -> Lattice.of(seed))) : Optional.empty());
  }

  private static Part part(long seed) {
    return seed % 3 == 0 ? Net.node(Math.floorMod(seed, 5), seed) : Net.of(seed);
  }

  Long shift(Long message) {
    return Node.mix(message ^ seed);
  }

  void pairs(Links links) {
    Random random = new Random(seed);
    far.forEach(part -> links.add(random.nextInt(far.size()), random.nextInt(far.size())));
  }
}
