package dev.linnet.internal.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.internal.reflect.Classes;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The function table, and the manual's list of it. {@code -Dbaselines=write} rewrites the list. */
class FunctionsTest {
  private static final List<Class<?>> OWNERS =
      List.of(
          String.class,
          Character.class,
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Math.class,
          BigDecimal.class,
          BigInteger.class,
          Enum.class,
          Objects.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          Instant.class,
          OffsetDateTime.class,
          Duration.class,
          ChronoUnit.class,
          DayOfWeek.class,
          Month.class,
          dev.linnet.Sql.class);

  @Test
  void everyEntryIsARealMethod() {
    assertThat(OWNERS.stream().flatMap(FunctionsTest::members).map(Classes::describe))
        .containsAll(Functions.standard());
  }

  @Test
  void theManualListsTheTable() throws IOException {
    var table = new StringBuilder("| class | methods |\n|---|---|\n");
    for (Class<?> owner : OWNERS) {
      Stream<String> names =
          members(owner)
              .filter(m -> Functions.standard().contains(Classes.describe(m)))
              .map(m -> m instanceof Method ? m.getName() : "new");
      table.append(
          "| `%s` | %s |\n"
              .formatted(
                  owner.getSimpleName(),
                  names.distinct().sorted().collect(Collectors.joining(", "))));
    }
    Path page = Path.of("../docs/functions.md");
    String expected =
        Files.readString(page)
            .replaceFirst(
                "\\| class \\| methods \\|\n(\\|.*\n)*",
                Matcher.quoteReplacement(table.toString()));
    if ("write".equals(System.getProperty("baselines"))) Files.writeString(page, expected);
    assertThat(Files.readString(page)).contains(table);
  }

  private static Stream<Executable> members(Class<?> owner) {
    return Stream.concat(Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getConstructors()));
  }
}
