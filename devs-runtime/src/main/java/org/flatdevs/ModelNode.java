package org.flatdevs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatdevs.annotation.Formalism;

/**
 * One model in an assembled tree. Two nodes are equal if they stand for the same place in the same
 * simulation.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface ModelNode {
  /** The {@link #id} of a member of a population, and of each model inside one. */
  int NO_ID = -1;

  /**
   * Gives the model.
   *
   * @return the instance that the modeller built. On a cluster, a model in a {@link Deferred}
   *     component stays on its node, and this is a copy of it as it is now
   */
  Object model();

  /**
   * Gives the model's type.
   *
   * @return the class that is marked {@code @Atomic} or {@code @Coupled}
   */
  Class<?> type();

  /**
   * Gives the model's place in canonical order.
   *
   * @return a number from 0, which is the root's; or {@link #NO_ID}, since members have no fixed
   *     place
   */
  int id();

  /**
   * Gives the model's name within its parent.
   *
   * @return such as {@code servers[3]}, or an empty string for the root
   */
  String name();

  /**
   * Gives the model's path below the root.
   *
   * @return such as {@code branch.servers[3]}, or an empty string for the root
   */
  String path();

  /**
   * Tells atomic models from coupled ones.
   *
   * @return true if the model is atomic
   */
  boolean isAtomic();

  /**
   * Gives the formalism.
   *
   * @return that of the whole tree
   */
  Formalism formalism();

  /**
   * Gives the coupled model that holds this one.
   *
   * @return nothing for the root
   */
  Optional<ModelNode> parent();

  /**
   * Lists the components, with the living members of each population.
   *
   * @return them in canonical order; none for an atomic model
   */
  List<ModelNode> children();

  /**
   * Gives the populations that this model holds.
   *
   * @return each by its name, such as {@code guests} or {@code rooms[2]}, in canonical order
   */
  Map<String, Population<?>> populations();

  /**
   * Lists the input ports.
   *
   * @return them by name
   */
  List<InputPort<?>> inputs();

  /**
   * Lists the output ports.
   *
   * @return them by name
   */
  List<OutputPort<?>> outputs();

  /**
   * Lists the couplings inside this model.
   *
   * @return one for each declared pair of endpoints; none for an atomic model
   */
  List<Coupling> couplings();

  /** One declared pair of endpoints, which a pattern may turn into many connections. */
  interface Coupling {
    /**
     * Gives the source.
     *
     * @return such as {@code servers[*].done}; variables are named i, j, k in order of appearance
     */
    String from();

    /**
     * Gives the target.
     *
     * @return an endpoint in the form of {@link #from}. For a rule, its port is {@code @spawn} or
     *     {@code @retire}
     */
    String to();

    /**
     * Gives the Z function.
     *
     * @return the name of its method, if there is one
     */
    Optional<String> via();

    /**
     * Expands the pattern, at a cost in proportion to the result.
     *
     * @return each pair of ports that it joins; none if it touches a population or lies in a member
     */
    List<Connection> connections();
  }

  /**
   * Two ports that a coupling joins.
   *
   * @param from the model that the source port belongs to
   * @param fromPort the name of the source port
   * @param index the one index of the source port that is coupled, or {@link
   *     TraceListener#NO_INDEX} if every message passes
   * @param to the model that the target port belongs to
   * @param toPort the name of the target port
   */
  record Connection(ModelNode from, String fromPort, int index, ModelNode to, String toPort) {}
}
