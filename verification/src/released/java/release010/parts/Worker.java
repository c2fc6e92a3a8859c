package release010.parts;

import java.io.IOException;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.InitialElapsed;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Has every function, and takes every kind of parameter. */
@Atomic
public final class Worker implements Stage {
  @InitialElapsed final double spent = 1;
  @Lookahead final double lookahead = 0;

  private int digest;
  private double left = 3;

  public Worker() {}

  @OnStart
  void start(@Now double now, RandomGenerator random) {
    digest = random.nextInt(10) + (int) now;
  }

  @TimeAdvance
  double left() throws IOException {
    return left;
  }

  @Output
  void emit(@Now double now, @OutPort Out<Integer> out) {
    out.send((digest + (int) now) % 100);
  }

  @DeltaInt
  void next(@Now double now, RandomGenerator random) throws IOException {
    left = 1 + random.nextInt(3);
    digest += (int) now;
  }

  @DeltaExt
  void take(double elapsed, @Now double now, RandomGenerator random, @InPort Bag<Integer> in) {
    left -= elapsed;
    for (int number : in) {
      digest = (3 * digest + number + random.nextInt(2) + (int) now) % 1000;
    }
  }

  @Confluent
  void collide(double elapsed, @Now double now, RandomGenerator random, @InPort Bag<Integer> in) {
    digest += in.toList().size() + (int) (elapsed + now) + random.nextInt(2);
    left = 2;
  }

  @OnStop
  void stop(@Now double now) {
    digest = -digest - (int) now;
  }

  public int digest() {
    return digest;
  }
}
