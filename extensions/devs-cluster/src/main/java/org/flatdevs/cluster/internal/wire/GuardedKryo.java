package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.SerializerFactory;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.DefaultSerializers;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import com.esotericsoftware.kryo.util.MapReferenceResolver;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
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

  /**
   * Those that Kryo rebuilds whole. A view would come loose from its source, and a bounded queue
   * lose its bound.
   */
  private static final Pattern JDK_CONTAINERS =
      Pattern.compile(
          "java\\.util\\.(ArrayList|LinkedList|ArrayDeque|Vector|Stack|PriorityQueue|(Linked)?Hash(Set|Map)|Tree(Set|Map)|\\w+EnumSet|EnumMap|Arrays\\$ArrayList|ImmutableCollections\\$.*|Collections\\$(Empty|Singleton)(List|Set|Map)|Collections\\$ReverseComparator|concurrent\\.(ConcurrentHashMap|ConcurrentLinked\\w+|CopyOnWriteArrayList))");

  /** Objects to read into, in place of new ones. Each is used for the first of its class. */
  final Map<Class<?>, Object> targets = new HashMap<>();

  final KeyedSerializer keyed = new KeyedSerializer();

  boolean isWriting;
  private final ProbingSerializers.ArrayView views = new ProbingSerializers.ArrayView();

  private final ModelCode code;

  GuardedKryo(ModelCode code) {
    super(new NamedClasses(code), new WholeReferences());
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
    KeyedSerializer.TYPES.forEach(type -> addDefaultSerializer(type, keyed));
    addDefaultSerializer(Arrays.asList().getClass(), views);
    addDefaultSerializer(UUID.class, new DefaultSerializers.UUIDSerializer());
    addDefaultSerializer(AtomicBoolean.class, new DefaultSerializers.AtomicBooleanSerializer());
    addDefaultSerializer(AtomicInteger.class, new DefaultSerializers.AtomicIntegerSerializer());
    addDefaultSerializer(AtomicLong.class, new DefaultSerializers.AtomicLongSerializer());
    addDefaultSerializer(EnumMap.class, new ProbingSerializers.OfEnum<>());
  }

  @Override
  @SuppressWarnings("rawtypes") // Kryo's signature.
  public Registration getRegistration(Class type) {
    if (code != null && getClassResolver().getRegistration(type) == null) {
      requireAllowed(type);
    } else if (isWriting && !Fields.isJdk(type)) {
      // Reading registers the declared type of an empty list's elements, which nobody has sent.
      code.offer(type);
    }
    return super.getRegistration(type);
  }

  void requireAllowed(Class<?> type) {
    if (type.isArray()) {
      requireAllowed(type.getComponentType());
    } else if (type.isHidden()) {
      throw new Mistake("a lambda cannot be sent. Use a record or an enum in its place.");
    } else if (Fields.isJdk(type)) {
      boolean isAbstract = Modifier.isAbstract(type.getModifiers());
      if (!isAbstract
          && !type.isEnum()
          && !JDK_VALUES.matcher(type.getName()).matches()
          && !JDK_CONTAINERS.matcher(type.getName()).matches()) {
        throw new Mistake(
            "a "
                + type.getName()
                + " cannot be sent."
                + (type.getName().contains("Unmodifiable") ? " Use List.copyOf or the like." : ""));
      }
    } else if (!type.isInterface()
        && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))) {
      throw new Mistake(
          type.getName()
              + " is a collection of your own, whose fields would be lost. Have it hold one of the"
              + " JDK's.");
    } else if (!(isWriting ? code.offer(type) : code.has(type)) && !type.isInterface()) {
      throw notStartedWith(type.getName());
    }
  }

  @Override
  public <T> T newInstance(Class<T> type) {
    Object target = targets.remove(type);
    return target == null ? super.newInstance(type) : type.cast(target);
  }

  @Override
  public void reference(Object object) {
    super.reference(object);
    views.awaiting(object).ifPresent(super::reference);
  }

  /** Kryo would put null for an object that is made only after all that it holds. */
  private static final class WholeReferences extends MapReferenceResolver {
    @Override
    @SuppressWarnings("rawtypes") // Kryo's signature.
    public Object getReadObject(Class type, int id) {
      Object object = super.getReadObject(type, id);
      if (object == null) {
        throw KeyedSerializer.fixedCycle();
      }
      return object;
    }
  }

  /** Kryo would look for a name that the model's code lacks among its own libraries. */
  private static final class NamedClasses extends DefaultClassResolver {
    private final ModelCode code;

    NamedClasses(ModelCode code) {
      this.code = code;
    }

    @Override
    protected Class<?> getTypeByName(String name) {
      try {
        return Class.forName(name, false, code);
      } catch (ClassNotFoundException absent) {
        throw notStartedWith(name);
      }
    }
  }

  private static Mistake notStartedWith(String name) {
    return new Mistake(
        name
            + " is not among the classes that the nodes were started with. Give them its jar too.");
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
