package org.flatdevs.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LinkListTest {
  @Property(seed = "5", tries = 200)
  void givesBackWhatWasAdded(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(4);
    List<int[]> added = new ArrayList<>();
    LinkList links = new LinkList(variables);
    for (int i = random.nextInt(100); i > 0; i--) {
      added.add(random.ints(variables).map(value -> value >> random.nextInt(32)).toArray());
      links.add(added.get(added.size() - 1));
    }
    links.close();
    assertThat(links.count()).isEqualTo(added.size());
    int[] link = new int[variables];
    int offset = 0;
    for (int[] expected : added) {
      offset = links.read(offset, link);
      assertThat(link).isEqualTo(expected);
    }
    assertThatThrownBy(() -> links.add(link)).hasMessageContaining("only during the call");
  }
}
