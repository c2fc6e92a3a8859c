package org.flatdevs.benchmarks.models;

import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Lines of twelve atomic types, so that no call in the engine sees only one. */
@Coupled
public record Dozen(List<Line> lines) {
  public static Dozen of(int lines) {
    return new Dozen(IntStream.range(0, lines).mapToObj(Line::of).toList());
  }

  public long hops() {
    return lines.stream().mapToLong(line -> line.tally().hops).sum();
  }

  /** A value leaves at each period, and takes ten hops of a tenth each. */
  public long expectedHops(double end) {
    return 10
        * lines.stream()
            .mapToLong(line -> (Math.round(end * 1000) - 1000) / line.pulse().thousandths)
            .sum();
  }

  @Coupled
  @Couple(from = "pulse.out", to = "a.in")
  @Couple(from = "a.out", to = "b.in")
  @Couple(from = "b.out", to = "c.in")
  @Couple(from = "c.out", to = "d.in")
  @Couple(from = "d.out", to = "e.in")
  @Couple(from = "e.out", to = "f.in")
  @Couple(from = "f.out", to = "g.in")
  @Couple(from = "g.out", to = "h.in")
  @Couple(from = "h.out", to = "i.in")
  @Couple(from = "i.out", to = "j.in")
  @Couple(from = "j.out", to = "tally.in")
  record Line(
      Pulse pulse,
      Add a,
      Subtract b,
      Triple c,
      Halve d,
      Negate e,
      Square f,
      Mask g,
      Rotate h,
      Reverse i,
      Count j,
      Tally tally) {
    static Line of(int number) {
      return new Line(
          new Pulse(1000 + 7 * number),
          new Add(),
          new Subtract(),
          new Triple(),
          new Halve(),
          new Negate(),
          new Square(),
          new Mask(),
          new Rotate(),
          new Reverse(),
          new Count(),
          new Tally());
    }
  }

  record Value(long bits, int hops) {}

  @Atomic
  static final class Pulse {
    final int thousandths;
    private long sent;

    Pulse(int thousandths) {
      this.thousandths = thousandths;
    }

    @TimeAdvance
    double period() {
      return thousandths / 1000.0;
    }

    @Output
    void emit(@OutPort Out<Value> out) {
      out.send(new Value(sent, 0));
    }

    @DeltaInt
    void next() {
      sent++;
    }
  }

  @Atomic
  static final class Tally {
    long hops;

    @DeltaExt
    void add(@InPort Bag<Value> in) {
      hops += in.first().hops();
    }
  }

  abstract static class Gate {
    private long bits;
    private int hops;
    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    abstract long apply(long input);

    @DeltaExt
    void take(@InPort Bag<Value> in) {
      bits = apply(in.first().bits());
      hops = in.first().hops() + 1;
      sigma = 0.1;
    }

    @Output
    void give(@OutPort Out<Value> out) {
      out.send(new Value(bits, hops));
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Atomic
  static final class Add extends Gate {
    @Override
    long apply(long input) {
      return input + 17;
    }
  }

  @Atomic
  static final class Subtract extends Gate {
    @Override
    long apply(long input) {
      return input - 5;
    }
  }

  @Atomic
  static final class Triple extends Gate {
    @Override
    long apply(long input) {
      return 3 * input;
    }
  }

  @Atomic
  static final class Halve extends Gate {
    @Override
    long apply(long input) {
      return input / 2;
    }
  }

  @Atomic
  static final class Negate extends Gate {
    @Override
    long apply(long input) {
      return -input;
    }
  }

  @Atomic
  static final class Square extends Gate {
    @Override
    long apply(long input) {
      return input * input;
    }
  }

  @Atomic
  static final class Mask extends Gate {
    @Override
    long apply(long input) {
      return input & 0xffff;
    }
  }

  @Atomic
  static final class Rotate extends Gate {
    @Override
    long apply(long input) {
      return Long.rotateLeft(input, 7);
    }
  }

  @Atomic
  static final class Reverse extends Gate {
    @Override
    long apply(long input) {
      return Long.reverse(input);
    }
  }

  @Atomic
  static final class Count extends Gate {
    @Override
    long apply(long input) {
      return Long.bitCount(input);
    }
  }
}
