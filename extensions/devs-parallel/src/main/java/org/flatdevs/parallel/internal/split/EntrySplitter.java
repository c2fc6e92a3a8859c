package org.flatdevs.parallel.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Deferred;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/**
 * Divides a tree whose deferred components no one member has all of.
 *
 * <p>Every member knows the <em>outer</em> tree, in which those components are leaves. An input of
 * one of its leaves or atomic models is an <em>entry</em>, and all mail is addressed to entries. A
 * node also has a <em>view</em>, which is the outer tree with its own components opened. It
 * flattens only that: from its own models up to the entries of others, and from its own entries
 * inwards. So the routes inside a component are on its node alone.
 */
public final class EntrySplitter {
  /**
   * A node's share.
   *
   * @param part has the whole tree's numbers for its models
   * @param models the same models, by their numbers in the view
   * @param inwards its inputs are the entries
   * @param entries the input of the view that each entry is, or -1 for those of other nodes
   * @param lookaheads null unless they were asked for. The influencers are still to be filled in
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  public record Share(
      Part part,
      int[] models,
      Division inwards,
      int[] entries,
      long cutRoutes,
      @Nullable Lookaheads lookaheads,
      PartReach reach) {}

  /** The partition of each atomic model and leaf of the outer tree. */
  public final int[] assignment;

  private final ModelList outer;
  private final int partitions;

  public EntrySplitter(ModelList outer, int[] assignment, int partitions) {
    this.outer = outer;
    this.assignment = assignment;
    this.partitions = partitions;
  }

  /** By default one deferred component outweighs all other models, so they are spread evenly. */
  public static EntrySplitter of(Structure outer, Options options) {
    Options weighted =
        options.withDefaultLoad(node -> node.model() instanceof Deferred<?> ? outer.size() : 1);
    return new EntrySplitter(
        outer.modelList(),
        Partitioner.assign(outer, new Influences(outer.modelList(), outer.routes()), weighted),
        options.partitions());
  }

  /** Divides the outer tree itself, with the root's inputs leading to entries. */
  public Division forCaller(Structure tree) {
    Routes routes = tree.routes();
    Division whole =
        Division.of(outer, routes, new Influences(outer, routes), assignment, partitions);
    Outbound inputs =
        toEntries(whole.inputs(), whole, -1, IntStream.range(0, outer.inputCount()).toArray());
    return new Division(
        outer,
        whole.parts(),
        inputs,
        whole.cutRoutes(),
        whole.indexed(),
        whole.directory(),
        List.of());
  }

  /**
   * Finds one node's share.
   *
   * @param places the number in the view of each model of the outer tree
   * @param ids the number in the whole tree of each model of the view
   * @param clock null unless lookaheads are needed
   */
  public Share forNode(int self, Structure view, int[] places, int[] ids, @Nullable Clock clock) {
    ModelList list = view.modelList();
    int[] owners = new int[list.size()];
    int[] entries = new int[outer.inputCount()];
    int[] entryOf = new int[list.inputCount()];
    Arrays.fill(owners, self);
    Arrays.fill(entries, -1);
    for (int model = 0; model < outer.size(); model++) {
      PortList ports = outer.type(model).inputs();
      for (int port = 0; outer.type(model).isAtomic() && port < ports.size(); port++) {
        int own = list.type(places[model]).inputs().find(ports.name(port));
        if (own >= 0) {
          int input = list.inputBase[places[model]] + own;
          entries[outer.inputBase[model] + port] = assignment[model] == self ? input : -1;
          entryOf[input] = outer.inputBase[model] + port;
        }
      }
      owners[places[model]] = assignment[model];
    }
    Routes routes = view.routes(entries);
    Influences graph = new Influences(list, routes);
    Division whole = Division.of(list, routes, graph, owners, partitions);
    Part own = whole.parts().get(self);
    LookaheadSearch.Found found =
        clock == null ? null : new LookaheadSearch(list, clock, graph).of(own);
    Outbound exits = toEntries(own.outbound(), whole, self, entryOf);
    Division inwards =
        new Division(
            list, List.of(), whole.inputs(), 0, whole.indexed(), whole.directory(), List.of());
    return new Share(
        own.with(IntStream.of(own.ids()).map(model -> ids[model]).toArray(), exits),
        own.ids(),
        inwards,
        entries,
        graph.edgesLeaving(self, owners),
        found == null ? null : found.lookaheads(),
        found == null ? new PartReach(own.influenced(), null) : found.reach());
  }

  /**
   * Gives some exits again with one for each entry, and likewise changes the division's directory.
   */
  private static Outbound toEntries(Outbound exits, Division whole, int self, int[] entryOf) {
    ModelList list = whole.models();
    List<int[]> entriesOf = new ArrayList<>();
    for (Part part : whole.parts()) {
      entriesOf.add(
          part.number() == self
              ? new int[0]
              : IntStream.of(part.ids())
                  .flatMap(
                      model -> IntStream.range(list.inputBase[model], list.inputBase[model + 1]))
                  .map(input -> entryOf[input])
                  .toArray());
    }
    InputDirectory directory = whole.directory();
    for (int input = 0; directory != null && input < entryOf.length; input++) {
      if (directory.partitions()[input] != self) {
        directory.localInputs()[input] = entryOf[input];
      }
    }
    int[] start = new int[exits.start().length];
    IntList partitions = new IntList();
    IntList ports = new IntList();
    List<@Nullable Via> vias = new ArrayList<>();
    for (int row = 0; row + 1 < start.length; row++) {
      for (int exit = exits.start()[row]; exit < exits.start()[row + 1]; exit++) {
        int to = exits.partitions()[exit];
        Routes theirs = whole.parts().get(to).routes();
        int inbound = theirs.firstRootInputRow() + exits.ports()[exit];
        for (int route = theirs.start()[inbound]; route < theirs.start()[inbound + 1]; route++) {
          partitions.add(to);
          ports.add(~entriesOf.get(to)[theirs.targets()[route]]);
          vias.add(exits.vias()[exit]);
        }
      }
      start[row + 1] = ports.size();
    }
    return new Outbound(start, partitions.toArray(), ports.toArray(), vias.toArray(new Via[0]));
  }
}
