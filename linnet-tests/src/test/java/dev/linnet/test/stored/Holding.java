package dev.linnet.test.stored;

import dev.linnet.mapping.Column;
import dev.linnet.mapping.Embedded;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * A row with each stored form that format 2 adds. The databases of earlier releases hold these
 * values, so only add to them.
 */
@Entity(table = "holding")
final class Holding {
  record Document(
      String text,
      Every.Color color,
      Instant at,
      BigDecimal amount,
      Map<String, List<Integer>> more) {}

  record Point(int x, int y) {}

  record Place(String name, Point point) {}

  @Column(primaryKey = true)
  int id;

  @Column(dbType = "ENUM")
  Every.Color color = Every.Color.GREEN;

  @Column List<String> texts = Arrays.asList("é\"\\\n", null);
  @Column Set<Boolean> flags = Set.of(true);
  @Column List<BigDecimal> decimals = List.of(new BigDecimal("-0.0000001"));
  @Column List<byte[]> bytes = List.of(new byte[] {0, -1});
  @Column List<UUID> ids = List.of(new UUID(-1, 2));
  @Column List<LocalDateTime> times = List.of(LocalDateTime.of(2024, 2, 29, 13, 5, 0, 250_000_000));
  @Column List<Instant> instants = List.of(Instant.ofEpochMilli(1500));
  @Column List<Duration> spans = List.of(Duration.ofMillis(-1500));

  @Column(json = true)
  Document document =
      new Document(
          "é",
          Every.Color.RED,
          Instant.ofEpochMilli(1500),
          new BigDecimal("1.50"),
          Map.of("a", List.of(1)));

  @Embedded(prefix = "home")
  Place place = new Place("Oslo", new Point(1, 2));
}
