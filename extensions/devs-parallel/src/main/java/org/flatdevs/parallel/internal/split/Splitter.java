package org.flatdevs.parallel.internal.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/** Divides the routes of a tree among its partitions, in time that is linear in the result. */
final class Splitter {
  /** One partition, while its rows are added. */
  private static final class Draft {
    final IntList atomics = new IntList();
    final Rows own = new Rows();
    final Rows inbound = new Rows();
    final Exits exits = new Exits();
    final IntList portStart = new IntList();
    final IntList portTables = new IntList();
    final BitSet tables = new BitSet();
    final BitSet entries = new BitSet();

    /** The row of {@link Exits} whose routes the last inbound row can still take. */
    long openFor = -1;
  }

  /** Rows of routes, with the whole tree's numbers for ports and Z functions. */
  private static final class Rows {
    final IntList start = new IntList();
    final IntList targets = new IntList();
    final List<@Nullable Via> vias = new ArrayList<>();

    int begin() {
      start.add(targets.size());
      return start.size() - 1;
    }

    void add(int target, @Nullable Via via) {
      targets.add(target);
      vias.add(via);
    }
  }

  private static final class Exits {
    final Rows ports = new Rows();
    final IntList partitions = new IntList();

    Outbound build(UnaryOperator<@Nullable Via> renumber) {
      ports.begin();
      return new Outbound(
          ports.start.toArray(),
          partitions.toArray(),
          ports.targets.toArray(),
          ports.vias.stream().map(renumber).toArray(Via[]::new));
    }
  }

  private static final int OUTSIDE = -1;

  private final ModelList modelList;
  private final Routes routes;
  private final IndexTables tables;
  private final int[] owners;
  private final int[] assignment;
  private final List<Draft> drafts;
  private final BitSet cut = new BitSet();
  private long rowsSeen;

  Splitter(ModelList modelList, Routes routes, int[] owners, int[] assignment, int partitions) {
    this.modelList = modelList;
    this.routes = routes;
    this.owners = owners;
    this.assignment = assignment;
    tables = routes.indexTables();
    drafts = Stream.generate(Draft::new).limit(partitions).toList();
  }

  Division split() {
    for (int model = 0; model < modelList.size(); model++) {
      if (modelList.type(model).isAtomic()) {
        drafts.get(assignment[model]).atomics.add(model);
      }
    }
    List<int[]> ids = IntStream.range(0, drafts.size()).mapToObj(this::addRows).toList();
    Exits inputs = new Exits();
    for (int port = 0; routes.firstRootInputRow() + port < tables.firstRow(); port++) {
      addRow(routes.firstRootInputRow() + port, OUTSIDE, new Rows(), inputs);
    }
    List<Part> parts =
        IntStream.range(0, drafts.size())
            .mapToObj(partition -> build(partition, ids.get(partition)))
            .toList();
    return new Division(
        modelList, parts, inputs.build(via -> via), cut.cardinality(), null, null, List.of());
  }

  /** Adds a row for each output port and then for each index, and returns the part's models. */
  private int[] addRows(int partition) {
    Draft draft = drafts.get(partition);
    int[] ids = membersOf(draft);
    for (int model : ids) {
      for (int port = modelList.outputBase[model]; port < modelList.outputBase[model + 1]; port++) {
        boolean atomic = modelList.type(model).isAtomic();
        addRow(atomic ? port : OUTSIDE, partition, draft.own, draft.exits);
        draft.portStart.add(draft.portTables.size());
        for (int use = tables.firstTable(port);
            atomic && use < tables.firstTable(port + 1);
            use++) {
          draft.portTables.add(tables.portTables()[use]);
        }
      }
    }
    draft.portStart.add(draft.portTables.size());
    for (int table = 0; table + 1 < tables.tableStart().length; table++) {
      for (int entry = tables.tableStart()[table];
          entry < tables.tableStart()[table + 1];
          entry++) {
        addRow(
            draft.tables.get(table) ? tables.firstRow() + entry : OUTSIDE,
            partition,
            draft.own,
            draft.exits);
      }
    }
    return ids;
  }

  private int[] membersOf(Draft draft) {
    BitSet members = new BitSet();
    members.set(Structure.ROOT, !modelList.type(Structure.ROOT).isAtomic());
    Set<Via> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    IndexedRoutes indexed = routes.indexed();
    // Which of these a message meets depends on its index, so each part has them all.
    for (Via chain : indexed == null ? new Via[0] : indexed.vias()) {
      for (Via via = chain; via != null && seen.add(via); via = via.then()) {
        members.set(via.model());
      }
    }
    for (int model : draft.atomics.toArray()) {
      members.set(model);
      addTranslators(modelList.outputBase[model], modelList.outputBase[model + 1], members, seen);
      for (int use = tables.firstTable(modelList.outputBase[model]);
          use < tables.firstTable(modelList.outputBase[model + 1]);
          use++) {
        draft.tables.set(tables.portTables()[use]);
      }
    }
    draft.tables.stream()
        .forEach(
            table ->
                addTranslators(
                    tables.firstRow() + tables.tableStart()[table],
                    tables.firstRow() + tables.tableStart()[table + 1],
                    members,
                    seen));
    return members.stream().toArray();
  }

  private void addTranslators(int firstRow, int endRow, BitSet members, Set<Via> seen) {
    for (int route = routes.start()[firstRow]; route < routes.start()[endRow]; route++) {
      for (Via via = viaOf(route); via != null && seen.add(via); via = via.then()) {
        members.set(via.model());
      }
    }
  }

  /**
   * The sender applies each Z function, so a translated route is a row of its own at the receiver.
   */
  private void addRow(int row, int partition, Rows own, Exits exits) {
    own.begin();
    exits.ports.begin();
    rowsSeen++;
    for (int route = row == OUTSIDE ? 0 : routes.start()[row];
        row != OUTSIDE && route < routes.start()[row + 1];
        route++) {
      int input = routes.targets()[route];
      int there = assignment[owners[input]];
      Via via = viaOf(route);
      if (there == partition) {
        own.add(input, via);
        continue;
      }
      Draft receiver = drafts.get(there);
      if (via != null || receiver.openFor != rowsSeen) {
        exits.ports.add(receiver.inbound.begin(), via);
        exits.partitions.add(there);
      }
      receiver.openFor = via == null ? rowsSeen : -1;
      receiver.inbound.add(input, null);
      if (partition != OUTSIDE) {
        cut.set(route);
        receiver.entries.set(owners[input]);
      }
    }
  }

  private @Nullable Via viaOf(int route) {
    return routes.vias() == null ? null : routes.vias()[route];
  }

  private Part build(int partition, int[] ids) {
    Draft draft = drafts.get(partition);
    char[] types = new char[ids.length];
    int[] inputBase = new int[ids.length + 1];
    for (int model = 0; model < ids.length; model++) {
      types[model] = modelList.typeNumbers[ids[model]];
      inputBase[model + 1] = inputBase[model] + modelList.type(ids[model]).inputs().size();
    }
    int ownRoutes = draft.own.targets.size();
    draft.inbound.begin();
    int[] start =
        IntStream.concat(
                IntStream.of(draft.own.start.toArray()),
                IntStream.of(draft.inbound.start.toArray()).map(route -> ownRoutes + route))
            .toArray();
    int[] targets =
        IntStream.concat(
                IntStream.of(draft.own.targets.toArray()),
                IntStream.of(draft.inbound.targets.toArray()))
            .map(
                input ->
                    inputBase[Arrays.binarySearch(ids, owners[input])]
                        + input
                        - modelList.inputBase[owners[input]])
            .toArray();
    IdentityHashMap<Via, Via> renumbered = new IdentityHashMap<>();
    UnaryOperator<@Nullable Via> renumber = via -> renumber(via, ids, renumbered);
    Via[] vias =
        draft.own.vias.stream().allMatch(Objects::isNull)
            ? null
            : Arrays.copyOf(
                draft.own.vias.stream().map(renumber).toArray(Via[]::new), targets.length);
    IndexTables own =
        new IndexTables(
            draft.portStart.toArray(),
            draft.portTables.toArray(),
            tables.tableStart(),
            tables.keys(),
            draft.portStart.size() - 1);
    Outbound outbound = draft.exits.build(renumber);
    BitSet entries = new BitSet();
    draft.entries.stream().forEach(id -> entries.set(Arrays.binarySearch(ids, id)));
    BitSet influenced = new BitSet();
    IntStream.of(outbound.partitions()).forEach(influenced::set);
    return new Part(
        partition,
        ids,
        types,
        new Routes(start, targets, vias, draft.own.start.size(), own),
        outbound,
        exporters(ids, own, outbound),
        entries,
        influenced);
  }

  private BitSet exporters(int[] ids, IndexTables own, Outbound outbound) {
    BitSet exporters = new BitSet();
    int[] exits = outbound.start();
    for (int model = 0, port = 0; model < ids.length; model++) {
      int end = port + modelList.type(ids[model]).outputs().size();
      boolean exports = exits[port] < exits[end];
      for (int use = own.firstTable(port); use < own.firstTable(end); use++) {
        int table = own.portTables()[use];
        exports |=
            exits[own.firstRow() + own.tableStart()[table]]
                < exits[own.firstRow() + own.tableStart()[table + 1]];
      }
      exporters.set(model, exports);
      port = end;
    }
    return exporters;
  }

  /** Chains share their tails, and so do the copies. */
  private static @Nullable Via renumber(
      @Nullable Via chain, int[] ids, IdentityHashMap<Via, Via> done) {
    Deque<Via> head = new ArrayDeque<>();
    for (Via via = chain; via != null && !done.containsKey(via); via = via.then()) {
      head.push(via);
    }
    head.forEach(
        via ->
            done.put(
                via,
                new Via(
                    Arrays.binarySearch(ids, via.model()), via.method(), done.get(via.then()))));
    return done.get(chain);
  }
}
