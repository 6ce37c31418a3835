package dev.linnet.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.List;
import java.util.UUID;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FootprintTest {
  private int count;

  static String joined(List<String> words) {
    var text = new StringBuilder();
    for (String word : words) text.append(word);
    return text.toString();
  }

  int next() {
    return ++count;
  }

  int nextButOne() {
    return next() + 1;
  }

  static String token() {
    return UUID.randomUUID().toString();
  }

  static int apply(IntSupplier other) {
    return other.getAsInt();
  }

  private static Footprint of(String name) {
    return Footprint.of(
        Stream.of(FootprintTest.class.getDeclaredMethods())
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
    assertThat(of("nextButOne").writes()).extracting(Field::getName).containsExactly("count");
    assertThat(of("token").traits()).containsExactly(Footprint.Trait.CHANGES);
    assertThat(of("apply").traits()).containsExactly(Footprint.Trait.UNKNOWN);
  }
}
