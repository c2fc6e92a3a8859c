package release010.trees;

import java.util.List;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.Formalism;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Select;
import release010.parts.Dealer;
import release010.parts.Eager;
import release010.parts.Echo;

/** Classic DEVS, with a priority and with a select function, in both forms of kernel. */
public final class Classic {
  private Classic() {}

  @Coupled(
      formalism = Formalism.CLASSIC,
      priority = {"echo", "eager"})
  @InPort("in")
  @OutPort("out")
  @Couple(
      from = {"in", "dealer.cards[*]"},
      to = "echo.in")
  @Couple(from = "echo.out", to = "eager.in")
  @Couple(from = "eager.out", to = "out")
  public record Ranked(Dealer dealer, Echo echo, Eager eager) {
    public static Ranked of() {
      return new Ranked(new Dealer(2), new Echo(), new Eager());
    }
  }

  @Coupled(formalism = Formalism.CLASSIC)
  @InPort("in")
  @Couple(from = "in", to = "first.in")
  @Couple(from = "first.out", to = "second.in")
  public record Selecting(Ranked first, Ranked second) {
    @Select
    String last(List<String> imminent) {
      return imminent.get(imminent.size() - 1);
    }
  }

  @Coupled(formalism = Formalism.CLASSIC)
  @InPort("in")
  @Couple(from = "in", to = "all[0].in")
  @Couple(from = "all[i].out", to = "all[i+1].in")
  public record Listed(List<Ranked> all) {
    @Select
    String middle(List<String> imminent) {
      return imminent.get(imminent.size() / 2);
    }
  }
}
