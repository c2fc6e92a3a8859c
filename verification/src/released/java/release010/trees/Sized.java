package release010.trees;

import java.util.List;
import java.util.Optional;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import release010.parts.Dealer;
import release010.parts.Eager;
import release010.parts.Echo;
import release010.parts.Pair;
import release010.parts.Stage;
import release010.parts.Worker;

/** Parallel DEVS on the table kernel: lists, arrays, an optional, a sealed type and links. */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(
    from = "in",
    to = {"stages[0].in", "spare.in"},
    via = "checked")
@Couple(from = "dealer.cards[i]", to = "stages[i].in")
@Couple(from = "stages[i].out", to = "stages[i+1].in")
@Couple(from = "stages[i].out", to = "grid[j][k].in", links = "roads")
@Couple(
    from = {"grid[*][*].out", "spare.out"},
    to = "out")
public record Sized(Dealer dealer, List<Stage> stages, Pair[][] grid, Optional<Echo> spare) {
  public static Sized of(int indices) {
    Pair[][] grid = {{new Pair(new Echo(), new Eager())}, {new Pair(new Echo(), new Eager())}};
    return new Sized(
        new Dealer(indices),
        List.of(new Worker(), new Echo(), new Eager()),
        grid,
        Optional.of(new Echo()));
  }

  Integer checked(Integer number) {
    return number < 0 ? null : number;
  }

  void roads(Links links) {
    links.add(0, 1, 0);
    links.add(2, 0, 0);
  }
}
