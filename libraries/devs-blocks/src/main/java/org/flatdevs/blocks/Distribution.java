package org.flatdevs.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A source of random numbers, such as service times. It is an immutable value that holds no stream,
 * and gives the same numbers on every JDK.
 *
 * <p>Its text is its factory's name and arguments, as in {@code lognormal(3, 1)} or {@code
 * lognormal(mean=3, sd=1)}. A mean and a standard deviation are always those of the values
 * themselves, and a rate must be named: {@code exponential(rate=0.5)}.
 */
public sealed interface Distribution
    permits Families.Constant,
        Families.Uniform,
        Families.Triangular,
        Families.FromZero,
        Families.Normal,
        Families.Discrete,
        Families.Empirical,
        Families.Between {
  /**
   * Draws a value.
   *
   * @param random the stream of the model that draws
   * @return the value
   */
  double draw(RandomGenerator random);

  /**
   * Gives a lower bound, as a lookahead needs.
   *
   * @return a number that no value is below, which may be minus infinity
   */
  double least();

  /**
   * Draws again whenever a value is out of bounds, which changes the mean. As text, add {@code
   * min=} or {@code max=} to the arguments.
   *
   * @param low the least value, which may be minus infinity
   * @param high the greatest, which may be infinity
   * @return the distribution that is left
   */
  default Distribution between(double low, double high) {
    Require.that(low < high, "The upper bound", high, "above the lower one");
    return this instanceof Families.Between cut
        ? cut.whole().between(Math.max(low, cut.low()), Math.min(high, cut.high()))
        : new Families.Between(this, low, high);
  }

  /**
   * Reads a distribution from its text. A plain number is a constant.
   *
   * @param text such as {@code exponential(2.4)}
   * @return the distribution
   * @throws IllegalArgumentException with the cause, if it is none
   */
  static Distribution parse(String text) {
    return DistributionText.parse(text);
  }

  /**
   * Always gives one value.
   *
   * @param value which may be infinite, as for patience without end
   * @return the distribution
   */
  static Distribution constant(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("A constant cannot be NaN.");
    }
    return new Families.Constant(value);
  }

  /**
   * Gives every value in a range alike.
   *
   * @param low the least
   * @param high the greatest
   * @return the distribution
   */
  static Distribution uniform(double low, double high) {
    Require.that(
        Require.finite("low", low) <= high && Double.isFinite(high - low),
        "high",
        high,
        "finite and at least low");
    return new Families.Uniform(low, high);
  }

  /**
   * Suits a guess at the least, the likeliest and the greatest value.
   *
   * @param low the least
   * @param mode the likeliest
   * @param high the greatest
   * @return the distribution
   */
  static Distribution triangular(double low, double mode, double high) {
    Require.finite("low", low);
    Require.that(
        low <= mode && mode <= Require.finite("high", high), "The mode", mode, "from low to high");
    return new Families.Triangular(low, mode, high);
  }

  /**
   * Gives the times between events that come purely at random.
   *
   * @param mean the mean time
   * @return the distribution
   */
  static Distribution exponential(double mean) {
    return new Families.Exponential(Require.positive("The mean", mean));
  }

  /**
   * Is the same, given one over the mean. As text, it is {@code exponential(rate=0.5)}.
   *
   * @param rate the mean number of events in a unit of time
   * @return the distribution
   */
  static Distribution exponentialWithRate(double rate) {
    return exponential(1 / Require.positive("The rate", rate));
  }

  /**
   * Is the bell curve. It gives negative values too, so for a time use {@link #between}.
   *
   * @param mean the mean
   * @param sd the standard deviation
   * @return the distribution
   */
  static Distribution normal(double mean, double sd) {
    return new Families.Normal(
        Require.finite("The mean", mean), Require.notNegative("The standard deviation", sd));
  }

  /**
   * Gives positive values with a long tail. As text, {@code lognormal(mu=1, sigma=0.3)} gives the
   * parameters of the logarithm instead.
   *
   * @param mean the mean of the values, and not of their logarithm
   * @param sd the standard deviation of the values
   * @return the distribution
   */
  static Distribution lognormal(double mean, double sd) {
    double spread =
        Require.notNegative("The standard deviation", sd) / Require.positive("The mean", mean);
    return new Families.Lognormal(
        mean, sd, Require.finite("sigma", StrictMath.sqrt(StrictMath.log1p(spread * spread))));
  }

  /**
   * Has the mean shape times scale. With a whole shape it is Erlang's sum of that many
   * exponentials.
   *
   * @param shape above zero
   * @param scale a time, and not a rate
   * @return the distribution
   */
  static Distribution gamma(double shape, double scale) {
    return new Families.Gamma(
        Require.positive("The shape", shape), Require.positive("The scale", scale));
  }

  /**
   * Gives times to failure, of parts that wear out if the shape is above 1.
   *
   * @param shape above zero
   * @param scale the time by which 63% have failed
   * @return the distribution
   */
  static Distribution weibull(double shape, double scale) {
    return new Families.Weibull(
        Require.positive("The shape", shape), Require.positive("The scale", scale));
  }

  /**
   * Gives whole numbers from 0, such as counts of random events. A draw takes time in step with the
   * mean.
   *
   * @param mean up to a million
   * @return the distribution
   */
  static Distribution poisson(double mean) {
    Require.that(mean >= 0 && mean <= 1e6, "The mean", mean, "from 0 to a million");
    return new Families.Poisson(mean);
  }

  /**
   * Gives one of some values. As text, it is {@code discrete(1: 0.7, 2: 0.3)}.
   *
   * @param values the choices
   * @param weights one for each. Its chance is its share of their sum
   * @return the distribution
   */
  static Distribution discrete(double[] values, double[] weights) {
    Require.that(
        weights.length == values.length,
        "The number of weights",
        weights.length,
        "that of the values");
    int[] used =
        IntStream.range(0, values.length)
            .filter(i -> Require.notNegative("A weight", weights[i]) > 0)
            .toArray();
    List<Double> sums = new ArrayList<>();
    double sum = 0;
    for (int i : used) {
      sum += weights[i];
      sums.add(sum);
    }
    Require.positive("The sum of the weights", sum);
    return new Families.Discrete(
        List.copyOf(
            IntStream.of(used).mapToObj(i -> Require.finite("A value", values[i])).toList()),
        List.copyOf(IntStream.of(used).mapToObj(i -> weights[i]).toList()),
        List.copyOf(sums));
  }

  /**
   * Gives one of the numbers in a file, each as likely as any other. The file has one on each line,
   * and may have a header. It may hold a million, in 64 MB.
   *
   * @param file is read now
   * @return the distribution
   * @throws IllegalArgumentException with the line and the cause, if it cannot be read so
   */
  static Distribution empirical(Path file) {
    return new Families.Empirical(NumberColumn.read(file, null), file.toString());
  }

  /**
   * Does the same with one column of a CSV file.
   *
   * @param file is read now
   * @param column its name in the header
   * @return the distribution
   */
  static Distribution empirical(Path file, String column) {
    return new Families.Empirical(NumberColumn.read(file, column), file + ", column=" + column);
  }
}
