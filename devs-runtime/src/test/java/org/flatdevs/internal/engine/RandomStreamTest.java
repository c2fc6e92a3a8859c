package org.flatdevs.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.DoubleStream;
import org.flatdevs.PortableRandom;
import org.flatdevs.internal.assembly.StreamKeys;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private static final int DRAWS = 200_000;

  private final RandomStream stream = new RandomStream(1);

  /** The bytes are all below 128, because JDK 17 extends their signs when it reads a seed. */
  @Test
  void givesTheSameBitsAsTheJdksXoroshiro() {
    byte[] seed =
        ByteBuffer.allocate(16).putLong(0x0123456701234567L).putLong(0x7654321076543210L).array();
    RandomGenerator expected = RandomGeneratorFactory.of("Xoroshiro128PlusPlus").create(seed);
    RandomStream actual = new RandomStream(0x0123456701234567L, 0x7654321076543210L);
    for (int i = 0; i < 1000; i++) {
      assertThat(actual.nextLong()).isEqualTo(expected.nextLong());
    }
  }

  @Test
  void keysComeFromSplitMix() {
    assertThat(StreamKeys.root(42)).isEqualTo(new SplittableRandom(42).nextLong());
  }

  @Test
  void overridesEveryMethodThatMakesANumber() throws NoSuchMethodException {
    for (Method method : RandomGenerator.class.getMethods()) {
      if (method.getName().startsWith("next") && !Modifier.isStatic(method.getModifiers())) {
        assertThat(
                RandomStream.class
                    .getMethod(method.getName(), method.getParameterTypes())
                    .getDeclaringClass())
            .as(method.toString())
            .isIn(RandomStream.class, PortableRandom.class);
      }
    }
  }

  /** The values are from a separate implementation of the documented algorithms, in Python. */
  @Test
  void valuesArePinnedForEveryJdk() {
    RandomStream pinned =
        new RandomStream(StreamKeys.element(StreamKeys.component(StreamKeys.root(7), "clerks"), 2));
    assertThat(pinned.nextLong()).isEqualTo(-64269534807461687L);
    assertThat(pinned.nextDouble()).isEqualTo(0.7362566955595085);
    assertThat(pinned.nextInt(1000)).isEqualTo(228);
    assertThat(pinned.nextGaussian()).isEqualTo(0.6707007405000257);
    assertThat(pinned.nextExponential()).isEqualTo(1.439482863550382);
    assertThat(pinned.nextInt()).isEqualTo(-702969098);
    assertThat(pinned.nextFloat()).isEqualTo(0.17683631f);
    assertThat(pinned.nextBoolean()).isEqualTo(true);
    byte[] bytes = new byte[10];
    pinned.nextBytes(bytes);
    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("5b3bb1bc4330a21ec197");
  }

  @Test
  void distributionsHaveTheirMoments() {
    assertMoments(stream::nextDouble, 0.5, 1.0 / 12);
    assertMoments(() -> stream.nextDouble(4), 2, 16.0 / 12);
    assertMoments(() -> stream.nextDouble(2, 5), 3.5, 9.0 / 12);
    assertMoments(() -> stream.nextFloat(4), 2, 16.0 / 12);
    assertMoments(() -> stream.nextInt(6), 2.5, 35.0 / 12);
    assertMoments(() -> stream.nextInt(-2, 3), 0, 2);
    assertMoments(() -> (double) stream.nextLong(3), 1, 8.0 / 12);
    assertMoments(() -> stream.nextLong(Long.MIN_VALUE, Long.MAX_VALUE) / 0x1p63, 0, 4.0 / 12);
    assertMoments(() -> stream.nextBoolean() ? 1 : 0, 0.5, 0.25);
    assertMoments(() -> stream.nextGaussian(3, 2), 3, 4);
    assertMoments(stream::nextExponential, 1, 1);
  }

  @Test
  void aScaledGaussianIsTheStandardOneScaled() {
    assertThat(new RandomStream(1).nextGaussian(3, 2))
        .isEqualTo(3 + 2 * new RandomStream(1).nextGaussian());
  }

  @Test
  void aDrawNeverReachesItsBound() {
    for (int i = 0; i < 100; i++) {
      assertThat(stream.nextDouble(1, Math.nextUp(1.0))).isEqualTo(1);
      assertThat(stream.nextDouble(Double.MIN_VALUE)).isZero();
      assertThat(stream.nextFloat(1, Math.nextUp(1f))).isEqualTo(1);
      assertThat(stream.nextInt(5, 6)).isEqualTo(5);
      assertThat(stream.nextGaussian(2, 0)).isEqualTo(2);
    }
  }

  @Test
  void refusesAnEmptyRange() {
    List<Runnable> draws =
        List.of(
            () -> stream.nextInt(0),
            () -> stream.nextLong(2, 2),
            () -> stream.nextDouble(0),
            () -> stream.nextDouble(1, 1),
            () -> stream.nextDouble(0, Double.POSITIVE_INFINITY),
            () -> stream.nextGaussian(0, -1));
    draws.forEach(
        draw -> assertThatThrownBy(draw::run).isInstanceOf(IllegalArgumentException.class));
  }

  private static void assertMoments(DoubleSupplier draw, double mean, double variance) {
    double[] values = DoubleStream.generate(draw).limit(DRAWS).toArray();
    double average = Arrays.stream(values).average().orElseThrow();
    assertThat(average).isCloseTo(mean, within(4 * Math.sqrt(variance / DRAWS)));
    assertThat(
            Arrays.stream(values).map(v -> (v - average) * (v - average)).average().orElseThrow())
        .isCloseTo(variance, withinPercentage(3));
  }
}
