package release010.trees;

import java.io.IOException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import release010.parts.Dealer;
import release010.parts.Eager;
import release010.parts.Echo;
import release010.parts.Pair;
import release010.parts.Sink;
import release010.parts.Worker;

/**
 * Parallel DEVS in straight-line code. One number makes its Z function throw, and one give null.
 */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(from = "in", to = "worker.in", via = "checked")
@Couple(from = "dealer.cards[0]", to = "pair.in")
@Couple(from = "dealer.cards[1]", to = "worker.in")
@Couple(from = "worker.out", to = "pair.in")
@Couple(
    from = {"pair.out", "worker.out"},
    to = {"sink.in", "out"},
    via = "text")
public record Fixed(Dealer dealer, Pair pair, Worker worker, Sink<String> sink) {
  public static Fixed of(int indices) {
    return new Fixed(
        new Dealer(indices), new Pair(new Echo(), new Eager()), new Worker(), new Sink<>());
  }

  Integer checked(Integer number) throws IOException {
    if (number == -1) {
      throw new IOException("minus one");
    }
    return number == -2 ? null : number;
  }

  String text(Integer number) {
    return "n" + number;
  }
}
