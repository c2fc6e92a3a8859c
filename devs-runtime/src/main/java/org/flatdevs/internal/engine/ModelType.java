package org.flatdevs.internal.engine;

import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.CoupledAdapter;
import org.flatdevs.generated.model.Role;
import org.jspecify.annotations.Nullable;

/** One atomic or coupled type, as a kernel needs to know it. */
public interface ModelType {
  /** How an atomic type settles a collision. */
  enum CollisionRule {
    INTERNAL_FIRST,
    EXTERNAL_FIRST,
    CONFLUENT
  }

  /** Its position among the types of its tree. */
  int number();

  Class<?> javaClass();

  /** A hash of its ports, functions and couplings. */
  String fingerprint();

  PortList inputs();

  PortList outputs();

  Adapter adapter();

  boolean isAtomic();

  /** The name of the member with this role, if the type has one. */
  @Nullable String member(Role role);

  CollisionRule collisionRule();

  String viaMethod(int method);

  @Nullable String selectMethod();

  default String name() {
    return javaClass().getSimpleName();
  }

  default AtomicAdapter atomic() {
    return (AtomicAdapter) adapter();
  }

  default CoupledAdapter coupled() {
    return (CoupledAdapter) adapter();
  }

  /** Whether the type says when it is due by {@code @NextTime}, and not by a time advance. */
  default boolean hasNextTime() {
    return member(Role.NEXT_TIME) != null;
  }

  /** The function that says when the type is due. */
  default Role timeRole() {
    return hasNextTime() ? Role.NEXT_TIME : Role.TIME_ADVANCE;
  }
}
