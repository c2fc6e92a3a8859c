package org.flatdevs.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
  private static final int DRAWS = 50_000;

  private static Arguments law(String text, DoubleUnaryOperator cumulative) {
    return Arguments.of(text, cumulative);
  }

  static Stream<Arguments> laws() {
    double variance = Math.log(1 + 1.0 / 9);
    return Stream.of(
        law("uniform(1, high=4)", UniformContinuousDistribution.of(1, 4)::cumulativeProbability),
        law("triangular(1, 2, 6)", TriangularDistribution.of(1, 2, 6)::cumulativeProbability),
        law("exponential(2.4)", ExponentialDistribution.of(2.4)::cumulativeProbability),
        law(" Exponential ( rate = 4 ) ", ExponentialDistribution.of(0.25)::cumulativeProbability),
        law("normal(sd=2, mean=1)", NormalDistribution.of(1, 2)::cumulativeProbability),
        law(
            "normal(1, 2, min=0, max=3)",
            TruncatedNormalDistribution.of(1, 2, 0, 3)::cumulativeProbability),
        law(
            "lognormal(3, 1)",
            LogNormalDistribution.of(Math.log(3) - variance / 2, Math.sqrt(variance))
                ::cumulativeProbability),
        law("lognormal(mu=1, sigma=0.5)", LogNormalDistribution.of(1, 0.5)::cumulativeProbability),
        law("gamma(0.4, 3)", GammaDistribution.of(0.4, 3)::cumulativeProbability),
        law("gamma(5, rate=2)", GammaDistribution.of(5, 0.5)::cumulativeProbability),
        law("weibull(2, 60)", WeibullDistribution.of(2, 60)::cumulativeProbability),
        law("poisson(3)", value -> PoissonDistribution.of(3).cumulativeProbability((int) value)),
        law(
            "poisson(950)",
            value -> PoissonDistribution.of(950).cumulativeProbability((int) value)),
        law("discrete(5: 1, 1: 3, 9: 0)", value -> value < 5 ? 0.75 : 1));
  }

  /** Kolmogorov's bound, which a true law passes 999 times in 1,000. */
  @ParameterizedTest
  @MethodSource("laws")
  void drawsFollowTheLawAndTheTextReadsBack(String text, DoubleUnaryOperator cumulative) {
    Distribution distribution = Distribution.parse(text);
    SideStream random = new SideStream(text.length());
    double[] draws =
        DoubleStream.generate(() -> distribution.draw(random)).limit(DRAWS).sorted().toArray();
    double furthest =
        IntStream.range(0, DRAWS)
            .filter(i -> i == DRAWS - 1 || draws[i] < draws[i + 1])
            .mapToDouble(i -> Math.abs((i + 1.0) / DRAWS - cumulative.applyAsDouble(draws[i])))
            .max()
            .orElseThrow();
    assertThat(furthest).isLessThan(1.95 / Math.sqrt(DRAWS));
    assertThat(draws[0]).isGreaterThanOrEqualTo(distribution.least());
    assertThat(Distribution.parse(distribution.toString())).isEqualTo(distribution);
  }

  /** The JDK's other methods differ between releases, and this generator has none of them. */
  @ParameterizedTest
  @MethodSource("laws")
  void onlyUniformDrawsAreAskedFor(String text, DoubleUnaryOperator unused) {
    SideStream inner = new SideStream(1);
    RandomGenerator uniformOnly =
        new RandomGenerator() {
          @Override
          public long nextLong() {
            throw new AssertionError("It asked for more than a double.");
          }

          @Override
          public double nextDouble() {
            return inner.nextDouble();
          }
        };
    assertThat(Distribution.parse(text).draw(uniformOnly))
        .isEqualTo(Distribution.parse(text).draw(new SideStream(1)));
  }

  @Test
  void theLogarithmIsRightToItsLastDigits() {
    DoubleStream.concat(
            DoubleStream.of(1, 0.5, Math.sqrt(0.5), 0x1p-53, 1 - 0x1p-53),
            new Random(0).doubles(200_000).map(u -> Math.pow(1 - u, 3)))
        .forEach(
            number ->
                assertThat(Logarithm.of(number))
                    .isCloseTo(
                        StrictMath.log(number), within(3 * Math.ulp(StrictMath.log(number)))));
  }

  @Test
  void theTextSaysWhichNumberIsWhich() {
    assertThat(Distribution.parse("lognormal(3, 1)")).hasToString("lognormal(mean=3, sd=1)");
    assertThat(Distribution.exponentialWithRate(0.5)).hasToString("exponential(mean=2)");
    assertThat(Distribution.parse("2.5")).isEqualTo(Distribution.constant(2.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exponential | Write a number, or a name with its numbers in brackets",
        "expo(2) | There is no distribution called \"expo\". The choices are: constant, discrete",
        "exponential(2,5) | It has too many numbers. Write exponential(mean) or"
            + " exponential(rate=R), with a point",
        "exponential(mean=2, rate=1) | It does not take mean here",
        "exponential(0) | The mean must be finite and above zero, but is 0.0",
        "lognormal(3) | lognormal needs its sd",
        "lognormal(3, sigma=1) | lognormal needs its sd",
        "uniform(2, 1) | high must be finite and at least low",
        "normal(1, 2d) | \"2d\" is not a number",
        "normal(1, 1e999) | must be finite",
        "discrete(1: 0) | The sum of the weights must be finite and above zero",
        "empirical(absent.csv) | Cannot read absent.csv: there is no such file"
      })
  void aBadTextIsRefusedWithItsCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distribution.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void boundsThatHoldNothingEndInAnError() {
    assertThatThrownBy(() -> Distribution.uniform(0, 1).between(2, 3).draw(new SideStream(0)))
        .hasMessageContaining("no value within its bounds");
  }

  @Test
  void aTimetableRepeatsAndReadsBack() {
    Timetable day = Timetable.parse("timetable(0: 1, 0.1: 2, every=0.3)");
    assertThat(day)
        .isEqualTo(Timetable.of(1).then(0.1, 2).every(0.3))
        .hasToString("timetable(0: 1, 0.1: 2, every=0.3)");
    for (int tenths = 0; tenths < 3000; tenths++) {
      assertThat(day.valueAt(tenths / 10.0))
          .as("at %d tenths", tenths)
          .isEqualTo(tenths % 3 == 0 ? 1 : 2);
    }
    assertThatThrownBy(() -> Timetable.parse("timetable(1: 2)"))
        .hasMessage("The time of the first step must be 0, but is 1.0.");
    assertThatThrownBy(() -> day.then(0.3, 5))
        .hasMessageContaining("The period must be later than the last step");
  }
}
