package org.flatdevs.examples.network;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

/** Routers, joined where a graph has a link. */
@Coupled
@OutPort("delivered")
@Couple(from = "routers[i].links[j]", to = "routers[j].in[i]", links = "neighbours")
@Couple(from = "routers[*].delivered", to = "delivered")
public record Network(Graph graph, List<Router> routers) {
  /**
   * Makes the network of the example's own graph. The rate is in packets a unit of time, from each
   * router.
   */
  public static Network of(double rate) {
    try (InputStream in = requireNonNull(Network.class.getResourceAsStream("towns.txt"))) {
      return on(Graph.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)), rate);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Network on(Graph graph, double rate) {
    List<List<Graph.Hop>> routes = graph.routes();
    return new Network(
        graph,
        IntStream.range(0, routes.size())
            .mapToObj(
                self ->
                    new Router(
                        new Host(self, routes.size(), rate), new Forwarder(self, routes.get(self))))
            .toList());
  }

  void neighbours(Links links) {
    graph.links().forEach(link -> links.add(link.get(0), link.get(1)));
  }
}
