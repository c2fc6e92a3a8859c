package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.ImmutableCollectionsSerializers;
import com.esotericsoftware.kryo.util.MapReferenceResolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flatdevs.SimulationException;
import org.flatdevs.TransitionKind;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.internal.routing.IndexTables;
import org.flatdevs.internal.routing.Routes;
import org.flatdevs.internal.routing.Via;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.Mail;
import org.flatdevs.parallel.internal.process.Orders;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.Stamp;
import org.flatdevs.parallel.internal.process.Work;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.parallel.internal.state.Fields;

/**
 * Turns the protocol's own messages into bytes. It knows a fixed list of classes, and a modeller's
 * objects are bytes by now.
 */
public final class Envelopes {
  private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(Envelopes::create);

  private Envelopes() {}

  public static byte[] write(long job, Object body) {
    Output out = new Output(256, -1);
    KRYO.get().writeObject(out, new Protocol.Envelope(job, body));
    return out.toBytes();
  }

  public static Protocol.Envelope read(byte[] bytes) {
    return KRYO.get().readObject(new Input(bytes), Protocol.Envelope.class);
  }

  private static Kryo create() {
    // Only chains of Z functions are shared, and tracking every letter of a large batch would be
    // slow.
    Kryo kryo =
        Fields.kryo(
            () ->
                new Kryo(
                    new MapReferenceResolver() {
                      @Override
                      @SuppressWarnings("rawtypes") // Kryo's signature.
                      public boolean useReferences(Class type) {
                        return type == Via.class;
                      }
                    }));
    kryo.setRegistrationRequired(true);
    ImmutableCollectionsSerializers.registerSerializers(kryo);
    kryo.register(SimulationException.class, new FaultSerializer());
    Stream.of(Protocol.class, Signal.class, Command.class, Work.class)
        .flatMap(outer -> Stream.of(outer.getDeclaredClasses()))
        .sorted(Comparator.comparing(Class::getName))
        .forEach(kryo::register);
    Stream.of(
            Work.class,
            Stamp.class,
            Mail.class,
            Counts.class,
            Orders.class,
            Algorithm.class,
            TransitionKind.class,
            Part.class,
            Routes.class,
            IndexTables.class,
            Outbound.class,
            Lookaheads.class,
            Times.class,
            Via.class,
            Via[].class,
            BitSet.class,
            ArrayList.class,
            TreeMap.class,
            LinkedHashMap.class,
            boolean[].class,
            byte[].class,
            char[].class,
            int[].class,
            long[].class)
        .forEach(kryo::register);
    return kryo;
  }

  /** What a model threw stays on its node. Its text and its stack come back as a stand-in. */
  private static final class FaultSerializer extends Serializer<SimulationException> {
    @Override
    public void write(Kryo kryo, Output out, SimulationException fault) {
      Throwable cause = fault.getCause();
      Stream.of(
              fault.getMessage(),
              fault.path(),
              fault.function(),
              cause == null ? null : cause.toString())
          .forEach(out::writeString);
      out.writeDouble(fault.time());
      StackTraceElement[] stack = cause == null ? new StackTraceElement[0] : cause.getStackTrace();
      out.writeInt(stack.length);
      for (StackTraceElement frame : stack) {
        Stream.of(frame.getClassName(), frame.getMethodName(), frame.getFileName())
            .forEach(out::writeString);
        out.writeInt(frame.getLineNumber());
      }
    }

    @Override
    public SimulationException read(
        Kryo kryo, Input in, Class<? extends SimulationException> type) {
      String message = in.readString();
      String path = in.readString();
      String function = in.readString();
      String cause = in.readString();
      SimulationException fault = new SimulationException(message, path, function, in.readDouble());
      List<StackTraceElement> stack = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        stack.add(
            new StackTraceElement(in.readString(), in.readString(), in.readString(), in.readInt()));
      }
      if (cause != null) {
        RuntimeException thrown = new RuntimeException(cause);
        thrown.setStackTrace(stack.toArray(StackTraceElement[]::new));
        fault.initCause(thrown);
      }
      return fault;
    }
  }
}
