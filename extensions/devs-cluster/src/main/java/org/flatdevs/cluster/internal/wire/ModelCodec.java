package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.parallel.internal.process.Packing;
import org.flatdevs.parallel.internal.state.Fields;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.strategy.InstantiatorStrategy;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * Turns models and messages into bytes and back, on one thread. What cannot travel is refused with
 * an {@link IllegalArgumentException} that gives the cause.
 */
public final class ModelCodec implements Packing {
  /** A model as it arrives. */
  public record Loaded(Object model, @Nullable RandomStream stream) {}

  private final GuardedKryo kryo;

  static {
    // A class that is first used while the stack overflows is spoilt for the whole JVM.
    new KryoException().addTrace("");
  }

  public ModelCodec(ModelCode code) {
    kryo = Fields.kryo(() -> new GuardedKryo(code));
    InstantiatorStrategy constructing = new DefaultInstantiatorStrategy();
    InstantiatorStrategy bare = new StdInstantiatorStrategy();
    kryo.setInstantiatorStrategy(
        new InstantiatorStrategy() {
          /** The JDK's collections need their constructors, and a modeller's must not run twice. */
          @Override
          public <T> ObjectInstantiator<T> newInstantiatorOf(Class<T> type) {
            return (Fields.isJdk(type) && !Comparator.class.isAssignableFrom(type)
                    ? constructing
                    : bare)
                .newInstantiatorOf(type);
          }
        });
  }

  /**
   * A codec for coupled models, whose Z functions a node must call. It leaves out each field of an
   * atomic model that could be large, so that a node does not hold the states of others.
   */
  public static ModelCodec hollow(ModelCode code, Set<Class<?>> atomicClasses, boolean writes) {
    ModelCodec codec = new ModelCodec(code);
    codec.kryo.isWriting = writes;
    for (Class<?> type : atomicClasses) {
      if (codec.kryo.getSerializer(type) instanceof FieldSerializer<?> fields) {
        for (FieldSerializer.CachedField field : fields.getFields()) {
          Class<?> held = field.getField().getType();
          if (!held.isPrimitive() && !held.isEnum() && held != String.class) {
            fields.removeField(field);
          }
        }
      }
    }
    return codec;
  }

  /** Refuses a type of which no message could be sent. */
  public void requireSendable(Class<?> type) {
    kryo.isWriting = true;
    kryo.requireAllowed(type);
    if (type.isRecord()) {
      Stream.of(type.getRecordComponents())
          .map(RecordComponent::getType)
          .filter(part -> !Modifier.isAbstract(part.getModifiers()))
          .forEach(kryo::requireAllowed);
    }
  }

  @Override
  public Object pack(Object message) {
    return write(null, message);
  }

  @Override
  public Object unpack(Object packed) {
    return read((byte[]) packed).model();
  }

  /** The stream goes first and in the same graph, since the model may hold it in a field. */
  public byte[] write(@Nullable RandomStream stream, Object model) {
    kryo.isWriting = true;
    Output out = new Output(64, -1);
    return guarded(
        () -> {
          kryo.writeObjectOrNull(out, stream, RandomStream.class);
          kryo.writeClassAndObject(out, model);
          return out.toBytes();
        });
  }

  public Loaded read(byte[] bytes) {
    kryo.isWriting = false;
    Input in = new Input(bytes);
    return guarded(
        () -> {
          RandomStream stream = kryo.readObjectOrNull(in, RandomStream.class);
          Object model = kryo.readClassAndObject(in);
          kryo.keyed.finish(model);
          return new Loaded(model, stream);
        });
  }

  /** Reads into the modeller's own object. */
  public void readInto(byte[] bytes, Object model, @Nullable RandomStream stream) {
    Homecoming homecoming = new Homecoming(model);
    kryo.targets.put(model.getClass(), model);
    if (stream != null) {
      kryo.targets.put(RandomStream.class, stream);
    }
    Object read = read(bytes).model();
    kryo.targets.clear();
    homecoming.finish(read);
  }

  private <T> T guarded(Supplier<T> action) {
    try {
      return action.get();
    } catch (RuntimeException failure) {
      throw new Mistake(explain(failure));
    } catch (StackOverflowError deep) {
      throw new Mistake("its objects are linked too deeply to be sent.");
    } finally {
      kryo.reset();
      kryo.keyed.forget();
    }
  }

  /** Kryo lists the fields that led to the failure, innermost first. */
  private static String explain(RuntimeException failure) {
    Throwable cause =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .reduce((outer, inner) -> inner)
            .orElseThrow();
    Deque<String> fields = new ArrayDeque<>();
    String.valueOf(failure.getMessage())
        .lines()
        .dropWhile(line -> !line.startsWith("Serialization trace"))
        .skip(1)
        .limit(20)
        .forEach(line -> fields.push(line.replaceFirst(" .*", "")));
    String reason =
        (cause instanceof Mistake ? String.valueOf(cause.getMessage()) : cause.toString())
            .lines()
            .findFirst()
            .orElse("");
    return (fields.isEmpty() ? "" : "in the field " + String.join(".", fields) + ", ") + reason;
  }
}
