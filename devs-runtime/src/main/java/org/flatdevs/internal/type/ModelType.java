package org.flatdevs.internal.type;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.CoupledAdapter;
import org.flatdevs.generated.model.Role;
import org.jspecify.annotations.Nullable;

/** One atomic or coupled type. A {@link TypeReader} fills it in, and it is then constant. */
public final class ModelType {
  /** How an atomic type settles a collision. */
  public enum CollisionRule {
    INTERNAL_FIRST,
    EXTERNAL_FIRST,
    CONFLUENT
  }

  /** A field that holds models, {@code rank} lists deep. Only a sealed one has several types. */
  public record Component(String name, int rank, List<ModelType> types) {}

  /** A links method, which gives {@code variables} values for each coupling. */
  public record LinksMethod(String name, int variables) {}

  private final int number;
  private final Adapter adapter;
  private final boolean atomic;
  private final PortList inputs = new PortList();
  private final PortList outputs = new PortList();

  Class<?> javaClass = Object.class;
  String fingerprint = "";

  final @Nullable String[] members = new String[Role.values().length];
  CollisionRule collisionRule = CollisionRule.INTERNAL_FIRST;
  boolean random;

  final List<Component> components = new ArrayList<>();
  final List<Coupling> couplings = new ArrayList<>();
  final List<String> viaMethods = new ArrayList<>();
  final List<LinksMethod> linksMethods = new ArrayList<>();
  final List<Integer> priority = new ArrayList<>();
  boolean classic;
  @Nullable String selectMethod;

  ModelType(int number, Adapter adapter) {
    this.number = number;
    this.adapter = adapter;
    atomic = adapter instanceof AtomicAdapter;
  }

  public int number() {
    return number;
  }

  public Class<?> javaClass() {
    return javaClass;
  }

  public String name() {
    return javaClass.getSimpleName();
  }

  public PortList inputs() {
    return inputs;
  }

  public PortList outputs() {
    return outputs;
  }

  public Adapter adapter() {
    return adapter;
  }

  public boolean isAtomic() {
    return atomic;
  }

  public AtomicAdapter atomic() {
    return (AtomicAdapter) adapter;
  }

  public CoupledAdapter coupled() {
    return (CoupledAdapter) adapter;
  }

  /** The name of the member with this role, if the type has one. */
  public @Nullable String member(Role role) {
    return members[role.ordinal()];
  }

  /** Whether the type says when it is due by {@code @NextTime}, and not by a time advance. */
  public boolean hasNextTime() {
    return member(Role.NEXT_TIME) != null;
  }

  /** The function that says when the type is due. */
  public Role timeRole() {
    return hasNextTime() ? Role.NEXT_TIME : Role.TIME_ADVANCE;
  }

  public CollisionRule collisionRule() {
    return collisionRule;
  }

  public boolean takesRandom() {
    return random;
  }

  /** The components in order of their names. */
  public List<Component> components() {
    return components;
  }

  /** The coupling table, in the order in which the copies of one message are delivered. */
  public List<Coupling> couplings() {
    return couplings;
  }

  public String viaMethod(int method) {
    return viaMethods.get(method);
  }

  public List<LinksMethod> linksMethods() {
    return linksMethods;
  }

  public boolean isClassic() {
    return classic;
  }

  /** The numbers of all the components, starting with the one that wins a tie. */
  public List<Integer> priority() {
    return priority;
  }

  public @Nullable String selectMethod() {
    return selectMethod;
  }
}
