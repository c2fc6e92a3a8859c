package org.flatdevs.testing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/**
 * Repeats each word two units later, in order of the alphabet, with a flaw of the test's choosing.
 */
@Atomic
final class Echo {
  enum Flaw {
    NONE,
    OUTPUT_EMPTIES_THE_QUEUE,
    TIME_ADVANCE_COUNTS,
    OUTPUT_ITERATES,
    TIME_ADVANCE_DRAWS,
    READS_A_STATIC,
    TAKES_THE_FIRST,
    NEVER_RESTS,
    HANGS
  }

  private static final AtomicInteger SHARED = new AtomicInteger();

  final Deque<String> words = new ArrayDeque<>();
  final Set<StringBuilder> byAddress = new HashSet<>();
  boolean stopped;
  private final Flaw flaw;
  private double sigma = Double.POSITIVE_INFINITY;
  long counter;
  private final Random own = new Random(1);
  private final Iterator<Integer> numbers = List.of(0, 1, 2).iterator();

  Echo(Flaw flaw) {
    this.flaw = flaw;
  }

  @TimeAdvance
  double timeAdvance() {
    counter += flaw == Flaw.TIME_ADVANCE_COUNTS ? 1 : 0;
    return flaw == Flaw.TIME_ADVANCE_DRAWS ? sigma + own.nextDouble() : sigma;
  }

  @DeltaExt
  void hear(RandomGenerator random, @InPort Bag<String> in) throws InterruptedException {
    words.addAll(
        flaw == Flaw.TAKES_THE_FIRST
            ? List.of(in.first())
            : in.toList().stream().sorted().toList());
    in.forEach(word -> byAddress.add(new StringBuilder(word)));
    counter += flaw == Flaw.READS_A_STATIC ? SHARED.incrementAndGet() : random.nextInt();
    sigma = 2;
    if (flaw == Flaw.HANGS) {
      new CountDownLatch(1).await();
    }
  }

  @Output
  void repeat(@OutPort Out<String> out) {
    if (flaw == Flaw.OUTPUT_ITERATES) {
      out.send(numbers.next().toString());
      return;
    }
    words.forEach(out::send);
    if (flaw == Flaw.OUTPUT_EMPTIES_THE_QUEUE) {
      words.clear();
    }
  }

  @DeltaInt
  void rest() {
    words.clear();
    sigma = flaw == Flaw.NEVER_RESTS ? 0 : Double.POSITIVE_INFINITY;
  }

  @OnStop
  void stop() {
    stopped = true;
  }
}
