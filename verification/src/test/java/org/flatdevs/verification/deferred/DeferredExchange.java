package org.flatdevs.verification.deferred;

import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Deferred;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.verification.random.Exchange;
import org.flatdevs.verification.random.Node;

/** An {@link Exchange} whose stations are deferred, so it must behave just as that does. */
@Coupled
@InPort("a")
@InPort("b")
@InPort(value = "indexed", indexed = true)
@OutPort(value = "y", indexed = true)
@Couple(from = "stations[i].out[j]", to = "stations[j].in[i]")
@Couple(from = "stations[*].out[j]", to = "y[j-1]", via = "shift")
@Couple(
    from = "stations[i].x",
    to = {"y[i]", "stations[i+1].a", "stations[i-1].in[2]"})
@Couple(from = "stations[i].out[j]", to = "stations[k].in[j]", links = "detours", via = "shift")
@Couple(from = "a", to = "stations[0].in[3]")
@Couple(from = "b", to = "stations[*].a")
@Couple(from = "indexed[k]", to = "stations[k].in[k+1]", via = "shift")
record DeferredExchange(long seed, double lookahead, List<Deferred<Exchange.Station>> stations) {
  static DeferredExchange of(long seed, double lookahead) {
    return new DeferredExchange(
        seed,
        lookahead,
        IntStream.range(0, Exchange.of(seed, lookahead).stations().size())
            .mapToObj(i -> Deferred.of(() -> Exchange.of(seed, lookahead).stations().get(i)))
            .toList());
  }

  Long shift(Long message) {
    return Node.mix(message ^ seed);
  }

  void detours(Links links) {
    Exchange.of(seed, lookahead).detours(links);
  }
}
