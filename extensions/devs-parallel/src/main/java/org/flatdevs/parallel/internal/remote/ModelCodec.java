package org.flatdevs.parallel.internal.remote;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Population;
import org.flatdevs.SimulationException;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.process.MessageCodec;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.format.ImageFormat;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Turns models and messages into bytes and back. What cannot travel is refused with an {@link
 * IllegalArgumentException} that gives the cause.
 */
final class ModelCodec implements MessageCodec {
  private final ModelClasses classes;
  private final ImageFormat format;

  ModelCodec(ModelClasses classes) {
    this.classes = classes;
    format = new ImageFormat(classes, List.of());
  }

  /** Refuses a type of which no message could be sent. */
  void requireSendable(Class<?> type) {
    requireKnown(type);
    if (type.isRecord()) {
      Stream.of(type.getRecordComponents())
          .map(RecordComponent::getType)
          .forEach(this::requireKnown);
    }
  }

  private void requireKnown(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return;
    }
    if (CopyStrategies.of(type).name == null) {
      throw new IllegalArgumentException("a " + type.getName() + " cannot be sent.");
    }
    if (!CopyStrategies.isJdk(type)) {
      classes.requireAllowed(type);
    }
  }

  /** The commonest values need no bytes of their own, since a signal can hold them as they are. */
  @Override
  public Object pack(Object message) {
    return message instanceof Integer
            || message instanceof Long
            || message instanceof Double
            || message instanceof Boolean
            || message instanceof String
        ? message
        : format.write(message);
  }

  @Override
  public Object unpack(Object packed) {
    return packed instanceof byte[] bytes ? format.read(bytes) : packed;
  }

  @Override
  public Supplier<SimulationException> packFault(SimulationException fault) {
    return FaultText.of(fault);
  }

  /** The stream goes in the same image, since the model may hold it in a field. */
  byte[] write(ModelList list, int model, Scope scope) {
    return format.write(Arrays.asList(list.models[model], list.streamOrNull(model)), scope);
  }

  /**
   * A coupled model goes with only the values of the atomic models in it, and without its
   * populations, so that the receiver does not hold the states of others.
   */
  byte[] writeForSending(ModelList list, int model, Structure tree) {
    try {
      return write(
          list,
          model,
          list.type(model).isAtomic()
              ? Scope.WHOLE
              : Scope.WHOLE.leavingOut(
                  (holder, field) ->
                      isAtomic(holder, tree)
                          || field
                              .getGenericType()
                              .getTypeName()
                              .contains(Population.class.getName())));
    } catch (IllegalArgumentException refused) {
      throw new AssemblyException(
          "The state of "
              + list.describe(model)
              + " cannot be sent to its node: "
              + refused.getMessage());
    }
  }

  private static boolean isAtomic(Object object, Structure tree) {
    int model = tree.find(object);
    return model >= 0 && tree.type(model).isAtomic();
  }

  /** Writes some objects as one image, which {@link #read} gives back. */
  byte[] writeAll(List<?> objects) {
    return format.write(objects, Scope.WHOLE);
  }

  /** Gives what was written: for a model, a new one and then its stream or null. */
  List<@Nullable Object> read(byte[] bytes) {
    return format.read(bytes, List.of(), Scope.WHOLE);
  }

  /** Reads into the modeller's own object. */
  void readInto(byte[] bytes, ModelList list, int model, Scope scope) {
    format.read(bytes, Arrays.asList(list.models[model], list.streamOrNull(model)), scope);
  }
}
