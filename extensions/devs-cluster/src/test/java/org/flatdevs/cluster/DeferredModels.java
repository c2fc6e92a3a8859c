package org.flatdevs.cluster;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.flatdevs.Deferred;
import org.flatdevs.SavesState;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.continuous.Method;
import org.flatdevs.examples.callcentre.CallCentre;
import org.flatdevs.examples.country.Country;
import org.flatdevs.examples.spring.Spring;
import org.flatdevs.examples.wildfire.Forest;
import org.flatdevs.examples.wildfire.Patch;

/** The tests' models that have deferred components. */
final class DeferredModels {
  private DeferredModels() {}

  /** Describes itself, and works out a figure in its stop hook. */
  @Atomic
  static final class Tally {
    @TimeAdvance final double period = 1;
    int ticks;
    int doubled;

    @DeltaInt
    void tick() {
      ticks++;
    }

    @OnStop
    void total() {
      doubled = 2 * ticks;
    }

    @Override
    public String toString() {
      return ticks + " ticks";
    }
  }

  /** One deferred component from each library, and one that is a single atomic model. */
  @Coupled
  @SuppressWarnings("UnfedInput")
  record Mixture(
      Deferred<CallCentre> centre,
      Deferred<CellSpace<Patch, Void>> forest,
      Deferred<Spring> spring,
      Deferred<Tally> tally) {
    static Mixture of(int agents) {
      return new Mixture(
          Deferred.of(() -> new CallCentre(1.5, 2.4, agents, 6, 5)),
          Deferred.of(() -> Forest.of(1)),
          Deferred.of(() -> new Spring(1, 0.5, Method.QSS2, 0.01)),
          Deferred.of(Tally::new));
    }

    /** Its factory is a plain lambda, so only a node that runs this method can have it. */
    static Mixture unsendable() {
      Supplier<CallCentre> centre = () -> new CallCentre(1.5, 2.4, 3, 6, 5);
      return new Mixture(Deferred.of(centre), of(3).forest(), of(3).spring(), of(3).tally());
    }
  }

  /** Ends its JVM, with no warning, if a file is there when it is saved. It takes the file away. */
  @Atomic
  static final class Fuse implements SavesState<Integer> {
    private final Path trigger;

    Fuse(Path trigger) {
      this.trigger = trigger;
    }

    @Override
    public Integer saveState() {
      if (trigger.toFile().delete()) {
        Runtime.getRuntime().halt(137);
      }
      return 0;
    }

    @Override
    public void restoreState(Integer saved) {}
  }

  /** The fuse comes after the towns, so its node is in the middle of its part when it goes. */
  @Coupled
  @OutPort("trips")
  @Couple(from = "country.trips", to = "trips")
  record Mined(Country country, Deferred<Fuse> fuse) {
    static Mined of(Path trigger) {
      return new Mined(Country.of(6, 4, 5000), Deferred.of(() -> new Fuse(trigger)));
    }
  }
}
