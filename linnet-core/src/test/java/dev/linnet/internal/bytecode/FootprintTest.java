package dev.linnet.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.test.Tally;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FootprintTest {

  private static Footprint of(String name) {
    return Footprint.of(
        Stream.of(Tally.class.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .findFirst()
            .orElseThrow());
  }

  @Test
  void whatAMethodDoesToItsOwnObjectsIsNoEffect() {
    assertThat(of("joined").isPure()).isTrue();
  }

  @Test
  void effectsAreFoundThroughCalls() {
    assertThat(of("nextButOne").writes()).extracting(Field::getName).containsExactly("value");
    assertThat(of("token").traits()).containsExactly(Footprint.Trait.CHANGES);
    assertThat(of("apply").traits()).containsExactly(Footprint.Trait.UNKNOWN);
  }
}
