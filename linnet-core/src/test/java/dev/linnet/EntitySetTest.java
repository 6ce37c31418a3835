package dev.linnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EntitySetTest {
  record Tag(String name) {}

  @Test
  void bulkRemovalsGoByIdentity() {
    var kept = new Tag("a");
    var other = new Tag("b");
    var set = new EntitySet<Tag>();
    set.addAll(List.of(kept, other));

    assertThat(set.removeAll(List.of(new Tag("a")))).isFalse();
    assertThat(set.retainAll(List.of(kept, new Tag("b")))).isTrue();
    assertThat(set.toList()).containsExactly(kept);
    assertThat(set.removeAll(List.of(kept))).isTrue();
  }
}
