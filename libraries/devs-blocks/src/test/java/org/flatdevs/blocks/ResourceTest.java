package org.flatdevs.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourceTest {
  private static Use<Item> timed(int amount) {
    return new Use<Item>(amount).withDuration(Item::time).withPriority(Item::priority);
  }

  private static Script<Resource<Item>> run(Resource<Item> resource) {
    return new Script<>(ResourceSimulator.of(resource));
  }

  private static Item job(String name) {
    return Item.of(name, 10);
  }

  @Test
  void anUrgentJobEvictsExactlyAsManyAsItNeeds() {
    Script<Resource<Item>> script =
        run(new Resource<>(10, List.of(timed(1), timed(7))).withPreemption(Interruption.RESUME));
    script
        .at(0, "in[0]", job("a"), job("b"), job("c"), job("d"), job("e"))
        .at(1, "in[1]", job("U").ranked(-1));
    assertThat(script.until(30))
        .containsExactly(
            "out[0] a 10",
            "out[0] b 10",
            "out[0] c 10",
            "out[1] U 11",
            "out[0] d 19",
            "out[0] e 19");
    assertThat(script.figures().get("interrupted")).isEqualTo(2);
    assertThat(script.figures().get("utilisation")).isEqualTo(120.0 / 300);
  }

  @Test
  void noJobIsEvictedInVain() {
    Supplier<Script<Resource<Item>>> start =
        () ->
            run(new Resource<>(6, List.of(timed(1), timed(5))).withPreemption(Interruption.RESUME));
    assertThat(
            start
                .get()
                .at(0, "in[1]", job("big"))
                .at(0, "in[0]", job("small"))
                .at(1, "in[1]", job("U").ranked(-1))
                .until(30))
        .containsExactly("out[0] small 10", "out[1] U 11", "out[1] big 20");
    assertThat(
            start
                .get()
                .at(0, "in[1]", job("first").ranked(-2))
                .at(0, "in[0]", job("small"))
                .at(1, "in[1]", job("U").ranked(-1))
                .until(30))
        .containsExactly("out[1] first 10", "out[0] small 10", "out[1] U 20");
  }

  @Test
  void seizedUnitsLastUntilReleasedAndNobodyOvertakes() {
    Script<Resource<Item>> script = run(new Resource<>(3, List.of(new Use<Item>(2), timed(1))));
    script
        .at(0, "in[0]", job("a"))
        .at(1, "in[0]", job("b"))
        .at(2, "in[1]", job("small"))
        .at(5, "release[0]", job("a"));
    assertThat(script.until(20)).containsExactly("out[0] a 0", "out[0] b 5", "out[1] small 15");
    assertThat(script.figures().get("wait")).isEqualTo(7.0 / 3);
    assertThat(script.figures().get("utilisation")).isEqualTo(50.0 / 60);
  }

  @Test
  void aShiftHoldsBackWork() {
    assertThat(
            run(new Resource<>(2, List.of(timed(2)))
                    .withShifts(Timetable.of(2).then(4, 1).then(7, 2), Interruption.RESUME))
                .at(0, "in[0]", job("a"))
                .until(20))
        .containsExactly("out[0] a 13");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "release[0] | a releases 1 on release[0], but that place holds 0",
        "in[1] | The amount of a must be from 1 to the resource's 2 units, but is 3",
        "in[2] | a came with the index 2, but the resource has 2 uses"
      })
  void aMisuseIsAFault(String port, String cause) {
    assertThatThrownBy(
            () ->
                run(new Resource<>(2, List.of(new Use<Item>(1), timed(3))))
                    .at(1, port, job("a"))
                    .until(2))
        .hasMessageContaining(cause);
  }
}
