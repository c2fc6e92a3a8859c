package release010.parts;

import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.TimeAdvance;

/** Not a model: it lends a time advance and an internal transition to its subclasses. */
public abstract class Base {
  @TimeAdvance protected double sigma = Double.POSITIVE_INFINITY;

  protected Base() {}

  @DeltaInt
  protected void rest() {
    sigma = Double.POSITIVE_INFINITY;
  }
}
