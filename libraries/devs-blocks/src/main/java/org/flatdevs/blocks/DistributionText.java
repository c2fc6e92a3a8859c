package org.flatdevs.blocks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a distribution from its text. */
final class DistributionText {
  private record Form(String usage, Function<Call, Distribution> reader) {}

  private static final Map<String, Form> FORMS =
      new TreeMap<>(
          Stream.of(
                  new Form("constant(value)", call -> Distribution.constant(call.take("value"))),
                  new Form(
                      "uniform(low, high)",
                      call -> Distribution.uniform(call.take("low"), call.take("high"))),
                  new Form(
                      "triangular(low, mode, high)",
                      call ->
                          Distribution.triangular(
                              call.take("low"), call.take("mode"), call.take("high"))),
                  new Form(
                      "exponential(mean) or exponential(rate=R)", DistributionText::exponential),
                  new Form(
                      "normal(mean, sd)",
                      call -> Distribution.normal(call.take("mean"), call.take("sd"))),
                  new Form(
                      "lognormal(mean, sd) or lognormal(mu=M, sigma=S)",
                      DistributionText::lognormal),
                  new Form("gamma(shape, scale) or gamma(shape, rate=R)", DistributionText::gamma),
                  new Form(
                      "weibull(shape, scale)",
                      call -> Distribution.weibull(call.take("shape"), call.take("scale"))),
                  new Form("poisson(mean)", call -> Distribution.poisson(call.take("mean"))),
                  new Form("discrete(value: weight, ...)", DistributionText::discrete),
                  new Form(
                      "empirical(file) or empirical(file, column=NAME)",
                      DistributionText::empirical))
              .collect(
                  Collectors.toMap(
                      form -> form.usage.substring(0, form.usage.indexOf('(')), form -> form)));

  private DistributionText() {}

  static Distribution parse(String text) {
    if (Call.isNumber(text)) {
      return Distribution.constant(Call.number(text));
    }
    Call call = Call.parse(text);
    Form form = FORMS.get(call.name);
    if (form == null) {
      throw new IllegalArgumentException(
          "There is no distribution called "
              + Call.quote(call.name)
              + ". The choices are: "
              + String.join(", ", FORMS.keySet())
              + ".");
    }
    Distribution whole = form.reader.apply(call);
    Distribution cut =
        call.has("min") || call.has("max")
            ? whole.between(call.takeNamed("min", -Block.NEVER), call.takeNamed("max", Block.NEVER))
            : whole;
    call.requireNoMore(form.usage);
    return cut;
  }

  private static Distribution exponential(Call call) {
    return call.has("rate")
        ? Distribution.exponentialWithRate(call.take("rate"))
        : Distribution.exponential(call.take("mean"));
  }

  private static Distribution lognormal(Call call) {
    if (!call.has("mu") || !call.has("sigma")) {
      return Distribution.lognormal(call.take("mean"), call.take("sd"));
    }
    double mu = call.take("mu");
    double sigma = Require.notNegative("sigma", call.take("sigma"));
    double mean = StrictMath.exp(mu + sigma * sigma / 2);
    return Distribution.lognormal(mean, mean * StrictMath.sqrt(StrictMath.expm1(sigma * sigma)));
  }

  private static Distribution gamma(Call call) {
    double shape = call.take("shape");
    return Distribution.gamma(
        shape,
        call.has("rate")
            ? 1 / Require.positive("The rate", call.take("rate"))
            : call.take("scale"));
  }

  private static Distribution discrete(Call call) {
    List<double[]> pairs = call.takePairs();
    if (pairs.isEmpty()) {
      throw new IllegalArgumentException(
          "Write values with their weights, as in discrete(1: 0.7, 2: 0.3).");
    }
    return Distribution.discrete(
        pairs.stream().mapToDouble(pair -> pair[0]).toArray(),
        pairs.stream().mapToDouble(pair -> pair[1]).toArray());
  }

  private static Distribution empirical(Call call) {
    if (call.plain.isEmpty()) {
      throw new IllegalArgumentException("empirical needs the name of a file.");
    }
    Path file = Path.of(call.plain.remove(0).replaceAll("^[\"']|[\"']$", ""));
    String column = call.named.remove("column");
    return column == null ? Distribution.empirical(file) : Distribution.empirical(file, column);
  }
}
