package org.flatdevs.blocks;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The kinds of {@link Distribution}. They use only uniform draws and exactly specified arithmetic,
 * so every JDK gives the same numbers. Most take a fixed count of draws, which keeps the runs of a
 * sweep in step.
 */
final class Families {
  private Families() {}

  static double unitExponential(RandomGenerator random) {
    // Subtracting from zero gives 0.0 where negation would give -0.0.
    return 0 - Logarithm.of(1 - random.nextDouble());
  }

  /** The method of Box and Muller. */
  static double unitNormal(RandomGenerator random) {
    return StrictMath.sqrt(2 * unitExponential(random))
        * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }

  private static String text(String name, String keys, double... numbers) {
    String[] words = keys.split(" ", -1);
    return IntStream.range(0, numbers.length)
        .mapToObj(i -> words[i] + "=" + Call.text(numbers[i]))
        .collect(joining(", ", name + "(", ")"));
  }

  record Constant(double least) implements Distribution {
    @Override
    public double draw(RandomGenerator random) {
      return least;
    }

    @Override
    public String toString() {
      return "constant(" + Call.text(least) + ")";
    }
  }

  record Uniform(double least, double high) implements Distribution {
    @Override
    public double draw(RandomGenerator random) {
      return least + (high - least) * random.nextDouble();
    }

    @Override
    public String toString() {
      return text("uniform", "low high", least, high);
    }
  }

  record Triangular(double least, double mode, double high) implements Distribution {
    @Override
    public double draw(RandomGenerator random) {
      double width = high - least;
      double place = width * random.nextDouble();
      return place <= mode - least
          ? least + StrictMath.sqrt(place * (mode - least))
          : high - StrictMath.sqrt((width - place) * (high - mode));
    }

    @Override
    public String toString() {
      return text("triangular", "low mode high", least, mode, high);
    }
  }

  /** A distribution that starts at zero. */
  sealed interface FromZero extends Distribution {
    @Override
    default double least() {
      return 0;
    }
  }

  record Exponential(double mean) implements FromZero {
    @Override
    public double draw(RandomGenerator random) {
      return mean * unitExponential(random);
    }

    @Override
    public String toString() {
      return text("exponential", "mean", mean);
    }
  }

  record Normal(double mean, double sd) implements Distribution {
    @Override
    public double draw(RandomGenerator random) {
      return mean + sd * unitNormal(random);
    }

    @Override
    public double least() {
      return -Block.NEVER;
    }

    @Override
    public String toString() {
      return text("normal", "mean sd", mean, sd);
    }
  }

  /**
   * @param sigma the standard deviation of the logarithm
   */
  record Lognormal(double mean, double sd, double sigma) implements FromZero {
    @Override
    public double draw(RandomGenerator random) {
      return mean * StrictMath.exp(sigma * (unitNormal(random) - sigma / 2));
    }

    @Override
    public String toString() {
      return text("lognormal", "mean sd", mean, sd);
    }
  }

  /** The method of Marsaglia and Tsang, which reaches a shape under 1 from the shape one higher. */
  record Gamma(double shape, double scale) implements FromZero {
    @Override
    public double draw(RandomGenerator random) {
      double factor = shape < 1 ? StrictMath.exp(-unitExponential(random) / shape) : 1;
      double centre = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
      while (true) {
        double normal = unitNormal(random);
        double root = 1 + normal / StrictMath.sqrt(9 * centre);
        double cube = root * root * root;
        if (root > 0
            && -unitExponential(random)
                <= normal * normal / 2 + centre * (1 - cube + StrictMath.log(cube))) {
          return scale * centre * cube * factor;
        }
      }
    }

    @Override
    public String toString() {
      return text("gamma", "shape scale", shape, scale);
    }
  }

  record Weibull(double shape, double scale) implements FromZero {
    @Override
    public double draw(RandomGenerator random) {
      return scale * StrictMath.pow(unitExponential(random), 1 / shape);
    }

    @Override
    public String toString() {
      return text("weibull", "shape scale", shape, scale);
    }
  }

  /** A large mean is drawn as a sum of pieces, since the chance of zero would underflow. */
  record Poisson(double mean) implements FromZero {
    private static final double PIECE = 100;

    @Override
    public double draw(RandomGenerator random) {
      double sum = 0;
      for (double left = mean; left > 0; left -= PIECE) {
        double piece = Math.min(left, PIECE);
        double chance = StrictMath.exp(-piece);
        int count = 0;
        for (double rest = random.nextDouble() - chance; rest >= 0 && chance > 0; rest -= chance) {
          chance *= piece / ++count;
        }
        sum += count;
      }
      return sum;
    }

    @Override
    public String toString() {
      return text("poisson", "mean", mean);
    }
  }

  /**
   * @param sums the weights up to and with each value. Values of weight zero are left out
   */
  record Discrete(List<Double> values, List<Double> weights, List<Double> sums)
      implements Distribution {
    @Override
    public double draw(RandomGenerator random) {
      int found = Collections.binarySearch(sums, random.nextDouble() * sums.get(sums.size() - 1));
      return values.get(Math.min(found < 0 ? -found - 1 : found + 1, values.size() - 1));
    }

    @Override
    public double least() {
      return Collections.min(values);
    }

    @Override
    public String toString() {
      return IntStream.range(0, values.size())
          .mapToObj(i -> Call.text(values.get(i)) + ": " + Call.text(weights.get(i)))
          .collect(joining(", ", "discrete(", ")"));
    }
  }

  /**
   * @param values in rising order, so that a higher draw gives a higher value
   */
  record Empirical(List<Double> values, String origin) implements Distribution {
    @Override
    public double draw(RandomGenerator random) {
      return values.get((int) (random.nextDouble() * values.size()));
    }

    @Override
    public double least() {
      return values.get(0);
    }

    @Override
    public String toString() {
      return "empirical(" + origin + ")";
    }
  }

  record Between(Distribution whole, double low, double high) implements Distribution {
    private static final int MOST_TRIES = 100_000;

    @Override
    public double draw(RandomGenerator random) {
      for (int tries = 0; tries < MOST_TRIES; tries++) {
        double value = whole.draw(random);
        if (value >= low && value <= high) {
          return value;
        }
      }
      throw new IllegalArgumentException(
          this + " gave no value within its bounds in 100,000 draws.");
    }

    @Override
    public double least() {
      return Math.max(low, whole.least());
    }

    @Override
    public String toString() {
      String inner = whole.toString();
      return inner.substring(0, inner.length() - 1)
          + (low > -Block.NEVER ? ", min=" + Call.text(low) : "")
          + (high < Block.NEVER ? ", max=" + Call.text(high) : "")
          + ")";
    }
  }
}
