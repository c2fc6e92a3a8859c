package org.flatdevs.examples.country;

import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.Deferred;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

/** Towns whose residents visit each other. Each town is built only where it runs. */
@Coupled
@OutPort("trips")
@Couple(from = "towns[*].out[j]", to = "towns[j].in")
@Couple(from = "towns[*].out[*]", to = "trips")
public record Country(List<Deferred<Town>> towns) {
  /** Makes at least two towns of equal streets. A resident takes eight bytes. */
  public static Country of(int towns, int streets, int residents) {
    return new Country(
        IntStream.range(0, towns)
            .mapToObj(i -> Deferred.of(() -> Town.of(i, towns, streets, residents)))
            .toList());
  }
}
