package org.flatdevs.benchmarks;

import java.util.concurrent.TimeUnit;
import org.flatdevs.Engine;
import org.flatdevs.Settings;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that every benchmark shares. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
@Fork(3)
@State(Scope.Benchmark)
public abstract class OneRun {
  static Settings on(String engine) {
    return Settings.defaults()
        .withEngine(
            switch (engine) {
              case "flat" -> Engine.flat();
              case "hierarchical" -> Engine.hierarchical();
              default -> throw new IllegalArgumentException("There is no engine " + engine + ".");
            });
  }
}
