package org.flatdevs.verification.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.InitialElapsed;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** A model whose functions a test supplies. It logs each transition. */
@Atomic
public class Puppet {
  public final List<String> log = new ArrayList<>();

  public DoubleSupplier advance;
  public Consumer<Out<String>> output = out -> {};
  public Runnable internal = () -> {};
  public Consumer<Bag<String>> external = bag -> {};
  public Runnable start = () -> {};
  public Runnable stop = () -> {};

  @InitialElapsed public double elapsedAtStart;

  /** Makes a model with these time advances, one for each state, and then passive. */
  public Puppet(double... advances) {
    advance = () -> log.size() < advances.length ? advances[log.size()] : Double.POSITIVE_INFINITY;
  }

  public Puppet saying(String message) {
    output = out -> out.send(message);
    return this;
  }

  @TimeAdvance
  double timeAdvance() {
    return advance.getAsDouble();
  }

  @Output
  void emit(@OutPort Out<String> out) {
    output.accept(out);
  }

  @DeltaInt
  void fire(@Now double now) {
    log.add(now + " int");
    internal.run();
  }

  @DeltaExt
  void receive(double elapsed, @Now double now, @InPort Bag<String> in) {
    log.add(now + " ext " + elapsed + " " + in);
    external.accept(in);
  }

  @OnStart
  void begin() {
    start.run();
  }

  @OnStop
  void end() {
    stop.run();
  }
}
