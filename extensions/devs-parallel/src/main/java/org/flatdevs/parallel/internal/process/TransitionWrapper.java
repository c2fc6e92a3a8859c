package org.flatdevs.parallel.internal.process;

import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.Interceptor;

/** A dispatch that passes every call on, and lets a subclass do more around each transition. */
abstract class TransitionWrapper extends Dispatch implements Interceptor {
  private final Dispatch plain;

  TransitionWrapper(Dispatch plain) {
    this.plain = plain;
  }

  void transition(Role role, int type, Object model, Arguments arguments) throws Throwable {
    switch (role) {
      case DELTA_INT -> plain.deltaInt(type, model, arguments);
      case DELTA_EXT -> plain.deltaExt(type, model, arguments);
      default -> plain.confluent(type, model, arguments);
    }
  }

  @Override
  public final double timeAdvance(int type, Object model, Arguments arguments) throws Throwable {
    return plain.timeAdvance(type, model, arguments);
  }

  @Override
  public final double nextTime(int type, Object model, Arguments arguments) throws Throwable {
    return plain.nextTime(type, model, arguments);
  }

  @Override
  public final void output(int type, Object model, Arguments arguments) throws Throwable {
    plain.output(type, model, arguments);
  }

  @Override
  public final void deltaInt(int type, Object model, Arguments arguments) throws Throwable {
    transition(Role.DELTA_INT, type, model, arguments);
  }

  @Override
  public final void deltaExt(int type, Object model, Arguments arguments) throws Throwable {
    transition(Role.DELTA_EXT, type, model, arguments);
  }

  @Override
  public final void confluent(int type, Object model, Arguments arguments) throws Throwable {
    transition(Role.CONFLUENT, type, model, arguments);
  }
}
