package org.flatdevs.internal.assembly;

import java.util.Arrays;
import org.flatdevs.AssemblyException;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.type.Coupling;
import org.flatdevs.internal.type.DescribedType;
import org.flatdevs.internal.type.Endpoint;
import org.flatdevs.internal.type.Index;
import org.jspecify.annotations.Nullable;

/**
 * Turns one row of one coupled model's table into pairs of models. It walks the source's lists,
 * binding variables as it goes, and for each source walks the target's under those bindings. The
 * result is valid until the next call.
 */
public final class Expansion {
  /** The index of a pair that every message passes. */
  public static final int EVERY = Routes.EVERY_INDEX;

  private static final long UNBOUND = Long.MIN_VALUE;

  /** Stands for all senders of a shared coupling while its one table is expanded. */
  private static final int ANY_SENDER = -1;

  private enum Stage {
    SENDERS,
    SOURCES,
    TARGETS
  }

  /** The source of each pair. For a shared coupling, the senders, each of which has every pair. */
  public final IntList from = new IntList();

  /** The index of the source port that each pair serves, or {@link #EVERY}. */
  public final IntList index = new IntList();

  /** The target of each pair. */
  public final IntList to = new IntList();

  private final Tree tree;
  private final IntList pool;
  private long[] values = new long[0];
  private int[] link = new int[0];
  private int coupled = -1;
  private int block;
  private int source;

  public Expansion(Tree tree) {
    this.tree = tree;
    this.pool = tree.layout().pool;
  }

  public void expand(int coupled, Coupling coupling) {
    if (coupled != this.coupled) {
      this.coupled = coupled;
      block = tree.layout().block(coupled);
    }
    clear();
    if (values.length < coupling.variables()) {
      values = new long[coupling.variables()];
    }
    Arrays.fill(values, UNBOUND);
    if (coupling.links() != Coupling.NONE) {
      expandLinks(coupling, tree.links(coupled, coupling.links()));
    } else if (coupling.isShared()) {
      walk(coupling, Stage.SENDERS);
      source = ANY_SENDER;
      walk(coupling, Stage.TARGETS);
    } else {
      refuseHugeProduct(coupling);
      walk(coupling, Stage.SOURCES);
    }
  }

  /**
   * Refuses a coupling that names an element or an index which is not there, as every engine must.
   */
  public static void check(Tree tree) {
    Expansion pairs = new Expansion(tree);
    for (int model = 0; model < tree.size(); model++) {
      for (Coupling coupling : tree.type(model).couplings()) {
        pairs.expand(model, coupling);
      }
    }
  }

  private void clear() {
    from.clear();
    index.clear();
    to.clear();
  }

  private void expandLinks(Coupling coupling, LinkList links) {
    link = new int[links.variables()];
    int offset = 0;
    int variables = coupling.variables();
    for (int i = 0; i < links.count(); i++) {
      offset = links.read(offset, link);
      for (int variable = 0; variable < variables; variable++) {
        values[variable] = link[variable];
      }
      walk(coupling, Stage.SOURCES);
    }
  }

  /** Counts each side of an all-to-all coupling, so as to refuse it before memory fills. */
  private void refuseHugeProduct(Coupling coupling) {
    if (coupling.from().hasStar() && coupling.to().hasStar() && !coupling.to().hasVariable()) {
      walk(coupling, Stage.SENDERS);
      source = ANY_SENDER;
      walk(coupling, Stage.TARGETS);
      if ((long) from.size() * to.size() > TreeLimits.MAX_ROUTES) {
        throw refusal(coupling, TreeLimits.exceeded(TreeLimits.MAX_ROUTES, "routes").getMessage());
      }
      clear();
    }
  }

  private void walk(Coupling coupling, Stage stage) {
    Endpoint end = stage == Stage.TARGETS ? coupling.to() : coupling.from();
    if (end.isOwn()) {
      reach(coupling, stage, coupled);
    } else {
      descend(coupling, stage, end, pool.get(block + end.component()), 0);
    }
  }

  private void descend(Coupling coupling, Stage stage, Endpoint end, int content, int level) {
    if (level == end.indices().size()) {
      if (content != Layout.ABSENT) {
        reach(coupling, stage, content);
      }
      return;
    }
    Index pattern = end.indices().get(level);
    int length = pool.get(content);
    boolean binds = pattern.isVariable() && values[pattern.variable()] == UNBOUND;
    if (binds || pattern.isStar()) {
      for (int element = 0; element < length; element++) {
        if (binds) {
          values[pattern.variable()] = (long) element - pattern.offset();
        }
        descend(coupling, stage, end, pool.get(content + 1 + element), level + 1);
      }
      if (binds) {
        values[pattern.variable()] = UNBOUND;
      }
      return;
    }
    long element = valueOf(pattern);
    if (element >= 0 && element < length) {
      descend(coupling, stage, end, pool.get(content + 1 + (int) element), level + 1);
    } else if (pattern.isConstant() ? length > 0 : coupling.links() != Coupling.NONE) {
      throw refusal(
          coupling,
          end.name() + " has no element " + element + " where its length is " + length + ".");
    }
  }

  private void reach(Coupling coupling, Stage stage, int model) {
    if (stage == Stage.SENDERS) {
      from.add(model);
    } else if (stage == Stage.SOURCES) {
      source = model;
      walk(coupling, Stage.TARGETS);
    } else if (model != source || coupling.isAddressed()) {
      addPair(coupling, model);
    }
  }

  private void addPair(Coupling coupling, int target) {
    Index pattern = coupling.from().portIndex();
    boolean every = pattern == null || pattern.isStar();
    long portIndex = pattern == null || every ? EVERY : valueOf(pattern);
    if (!every && (portIndex < 0 || portIndex > Integer.MAX_VALUE)) {
      if (coupling.links() != Coupling.NONE) {
        throw refusal(coupling, "A port has no index " + portIndex + ".");
      }
      return;
    }
    if (to.size() == TreeLimits.MAX_ROUTES) {
      throw TreeLimits.exceeded(TreeLimits.MAX_ROUTES, "routes");
    }
    if (source != ANY_SENDER) {
      from.add(source);
    }
    index.add((int) portIndex);
    to.add(target);
  }

  private long valueOf(Index pattern) {
    return pattern.offset() + (pattern.isVariable() ? values[pattern.variable()] : 0);
  }

  private AssemblyException refusal(Coupling coupling, @Nullable String reason) {
    String links =
        coupling.links() == Coupling.NONE
            ? ""
            : " for the link "
                + Arrays.toString(link)
                + " of "
                + tree.type(coupled).linksMethods().get(coupling.links()).name();
    return new AssemblyException(
        tree.modelList().describe(coupled) + " cannot couple " + coupling + links + ": " + reason);
  }

  /** The number of a coupling's source port among the inputs or outputs of a model at that end. */
  public int fromPort(Coupling coupling, int model) {
    DescribedType type = tree.type(model);
    return (coupling.from().isOwn() ? type.inputs() : type.outputs()).find(coupling.from().port());
  }

  /** The number of a coupling's target port among the inputs or outputs of a model at that end. */
  public int toPort(Coupling coupling, int model) {
    DescribedType type = tree.type(model);
    return (coupling.to().isOwn() ? type.outputs() : type.inputs()).find(coupling.to().port());
  }
}
