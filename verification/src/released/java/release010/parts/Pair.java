package release010.parts;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** A coupled child, with a Z function of its own. */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(from = "in", to = "echo.in")
@Couple(from = "echo.out", to = "eager.in", via = "doubled")
@Couple(from = "eager.out", to = "out")
public record Pair(Echo echo, Eager eager) {
  Integer doubled(Integer number) {
    return 2 * number;
  }
}
