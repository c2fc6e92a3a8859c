package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.SerializerFactory;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.parallel.internal.state.Fields;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * A Kryo that reads and writes only the modeller's classes, and the JDK's values and collections.
 */
final class GuardedKryo extends Kryo {
  private static final Pattern JDK_VALUES =
      Pattern.compile(
          "java\\.lang\\.(Object|Number|String(Builder|Buffer)?|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|java\\.math\\.Big\\w+|java\\.time\\.\\w+|java\\.util\\.(UUID|BitSet|Date|Locale|Optional\\w*|concurrent\\.atomic\\.Atomic(Boolean|Integer|Long))");

  /** Objects to read into, in place of new ones. Each is used for the first of its class. */
  final Map<Class<?>, Object> targets = new HashMap<>();

  boolean isWriting;

  private final ModelCode code;

  @SuppressWarnings("JdkObsolete") // A view of a linked list has a class of its own.
  GuardedKryo(ModelCode code) {
    this.code = code;
    setClassLoader(code);
    setReferences(true);
    setAutoReset(false);
    // A transient field may be state like any other, and an inner class needs its outer instance.
    FieldSerializer.FieldSerializerConfig all = new FieldSerializer.FieldSerializerConfig();
    all.setSerializeTransient(true);
    all.setIgnoreSyntheticFields(false);
    setDefaultSerializer(new SerializerFactory.FieldSerializerFactory(all));
    register(RandomStream.class, new StreamSerializer());
    this.<List<?>>registerView(
        list -> new ArrayList<>(list),
        Collections::unmodifiableList,
        new ArrayList<>(),
        new LinkedList<>());
    this.<Set<?>>registerView(
        set -> new LinkedHashSet<>(set), Collections::unmodifiableSet, new HashSet<>());
    this.<Map<?, ?>>registerView(
        map -> new LinkedHashMap<>(map), Collections::unmodifiableMap, new HashMap<>());
  }

  @Override
  @SuppressWarnings("rawtypes") // Kryo's signature.
  public Registration getRegistration(Class type) {
    if (code != null && getClassResolver().getRegistration(type) == null) {
      requireAllowed(type);
    }
    return super.getRegistration(type);
  }

  void requireAllowed(Class<?> type) {
    if (type.isArray()) {
      requireAllowed(type.getComponentType());
    } else if (type.isHidden()) {
      throw new Mistake("a lambda cannot be sent. Use a record or an enum in its place.");
    } else if (Fields.isJdk(type)) {
      boolean container =
          type.getName().startsWith("java.util.")
              && (Collection.class.isAssignableFrom(type)
                  || Map.class.isAssignableFrom(type)
                  || Comparator.class.isAssignableFrom(type));
      if (!container
          && !type.isPrimitive()
          && !type.isInterface()
          && !type.isEnum()
          && !JDK_VALUES.matcher(type.getName()).matches()) {
        throw new Mistake("a " + type.getName() + " cannot be sent.");
      }
    } else if (!(isWriting ? code.offer(type) : code.has(type)) && !type.isInterface()) {
      throw new Mistake(
          type.getName() + " is not among the classes that the nodes were started with.");
    }
  }

  @Override
  public <T> T newInstance(Class<T> type) {
    Object target = targets.remove(type);
    return target == null ? super.newInstance(type) : type.cast(target);
  }

  /** The JDK's unmodifiable views are closed, so each travels as a copy and is wrapped again. */
  @SafeVarargs
  private <T> void registerView(UnaryOperator<T> copy, UnaryOperator<T> wrap, T... samples) {
    for (T sample : samples) {
      register(
          wrap.apply(sample).getClass(),
          new Serializer<T>() {
            @Override
            public void write(Kryo kryo, Output out, T view) {
              kryo.writeClassAndObject(out, copy.apply(view));
            }

            @Override
            @SuppressWarnings("unchecked") // It was written as a copy of the view.
            public T read(Kryo kryo, Input in, Class<? extends T> type) {
              return wrap.apply((T) kryo.readClassAndObject(in));
            }
          });
    }
  }

  private static final class StreamSerializer extends Serializer<RandomStream> {
    @Override
    public void write(Kryo kryo, Output out, RandomStream stream) {
      out.writeLong(stream.lowWord());
      out.writeLong(stream.highWord());
    }

    @Override
    public RandomStream read(Kryo kryo, Input in, Class<? extends RandomStream> type) {
      RandomStream stream = kryo.newInstance(RandomStream.class);
      stream.set(in.readLong(), in.readLong());
      return stream;
    }
  }
}
