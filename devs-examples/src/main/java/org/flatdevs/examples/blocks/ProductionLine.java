package org.flatdevs.examples.blocks;

import static org.flatdevs.blocks.Distribution.constant;
import static org.flatdevs.blocks.Distribution.exponential;
import static org.flatdevs.blocks.Distribution.uniform;
import static org.flatdevs.blocks.Distribution.weibull;

import java.util.List;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.blocks.Batch;
import org.flatdevs.blocks.Delay;
import org.flatdevs.blocks.Fork;
import org.flatdevs.blocks.Interruption;
import org.flatdevs.blocks.Join;
import org.flatdevs.blocks.Sink;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;

/**
 * A saw and a drill that breaks down, with a small buffer between them. Each part is then tested
 * while its papers are printed, and packed with others in a box.
 */
@Coupled
@Couple(from = "blanks.out", to = "saw.in")
@Couple(from = "saw.out", to = "drill.offers[0]")
@Couple(from = "drill.accepted[0]", to = "saw.taken")
@Couple(from = "drill.out", to = "split.in")
@Couple(from = "split.out[0]", to = "tester.in")
@Couple(from = "split.out[1]", to = "printer.in")
@Couple(from = "tester.out", to = "match.in[0]")
@Couple(from = "printer.out", to = "match.in[1]")
@Couple(from = "match.out", to = "packer.in")
@Couple(from = "packer.out", to = "dock.in")
public record ProductionLine(
    Source<Long> blanks,
    Station<Long> saw,
    Station<Long> drill,
    Fork<Long> split,
    Station<Long> tester,
    Delay<Long> printer,
    Join<Long> match,
    Batch<Long> packer,
    Sink<List<Long>> dock) {
  /** Makes a line with room for some parts before the drill. */
  public static ProductionLine of(int buffer) {
    return new ProductionLine(
        new Source<>(constant(1), (number, time, random) -> number),
        new Station<Long>(1, uniform(0.6, 1.2)).withLineLimit(2).withBlocking(),
        new Station<Long>(1, constant(0.8))
            .withLineLimit(buffer)
            .withBreakdowns(weibull(2, 60), exponential(6), Interruption.RESTART),
        new Fork<>(2),
        new Station<>(2, exponential(1.2)),
        new Delay<>(constant(2)),
        new Join<>(2),
        new Batch<Long>(12).withTimeout(20),
        new Sink<>());
  }
}
