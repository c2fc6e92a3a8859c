package org.flatdevs.tools.internal.chart;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.flatdevs.tools.internal.value.Decimals;

/** A range of numbers, widened to round ends, and its marks. */
public record Axis(double low, double high, double step) {
  private static final int MARKS = 5;

  public static Axis covering(double least, double greatest) {
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    double margin = greatest - least > size * 1e-12 ? 0 : size == 0 ? 1 : size / 10;
    double step = roundStep((greatest / MARKS - least / MARKS) + 2 * margin / MARKS);
    return new Axis(
        Math.floor((least - margin) / step) * step,
        Math.ceil((greatest + margin) / step) * step,
        step);
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less. */
  public static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }

  /** From 0 at the low end to 1 at the high one. */
  double shareOf(double value) {
    return (value - low) / (high - low);
  }

  /** Each mark's value with its text. */
  Map<Double, String> marks() {
    Map<Double, String> marks = new LinkedHashMap<>();
    for (int mark = 0; mark <= 2 * MARKS && low + mark * step <= high + step / 2; mark++) {
      double value = Math.rint(low / step + mark) * step;
      marks.put(value, Decimals.toDigits(value, 13));
    }
    return marks;
  }
}
