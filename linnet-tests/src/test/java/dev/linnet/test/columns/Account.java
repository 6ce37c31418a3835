package dev.linnet.test.columns;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Embedded;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An entity with lists, JSON, embedded records and a native enum, whose rows are made from their
 * keys.
 */
@Entity(table = "account")
public class Account {
  public enum Mood {
    SAD,
    SO_SO,
    HAPPY
  }

  public enum Tier {
    @JsonProperty("free")
    FREE,
    @JsonProperty("paid plan")
    PAID
  }

  public record Geo(double lat, double lon) {}

  public record Address(
      String street, @Column(name = "town") String city, @Embedded(prefix = "geo") Geo geo)
      implements Comparable<Address> {
    @Override
    public int compareTo(Address other) {
      int byCity = other.city.compareTo(city);
      return byCity != 0 ? byCity : street.compareTo(other.street);
    }
  }

  /** Its parts are checked together. */
  public record Span(int low, int high) implements Comparable<Span> {
    public Span {
      if (low > high) throw new IllegalArgumentException(low + " > " + high);
    }

    @Override
    public int compareTo(Span other) {
      return Comparator.comparingInt(Span::high).thenComparing(Span::low).compare(this, other);
    }
  }

  public record Font(String name, int size) {}

  public record Prefs(
      String theme,
      @JsonProperty("is \"dark\"") boolean dark,
      Font font,
      Tier tier,
      LocalDate since,
      Instant seen,
      BigDecimal limit,
      List<Font> recent,
      Map<String, Integer> counts) {
    boolean isLarge() {
      return font != null && font.size > 12;
    }
  }

  public static class Notes {
    public String title = "untitled";
    public List<String> lines = new ArrayList<>();
  }

  @Column(primaryKey = true)
  public int id;

  @Column(dbType = "ENUM('sad', 'so-so', 'HAPPY')")
  public Mood mood;

  @Column public List<String> tags;
  @Column public Set<Integer> lucky;
  @Column public List<LocalDateTime> visits;
  @Column public List<Mood> moods;

  @Column(json = true)
  public Prefs prefs;

  @Column(json = true)
  public Notes notes;

  @Column(json = true)
  public Map<String, String> labels;

  @Embedded(prefix = "ship")
  public Address address;

  @Embedded public Span span;

  public static List<Account> rows() {
    return IntStream.rangeClosed(1, 12).mapToObj(Account::of).toList();
  }

  static Account of(int id) {
    var a = new Account();
    a.id = id;
    a.span = new Span(id % 3, 5 + id % 2);
    if (id == 12) return a;
    a.mood = Mood.values()[id % 3];
    a.tags =
        new ArrayList<>(
            Arrays.asList("vip", "é\"\\{,", null, "VIP", "new").subList(id % 3, id % 3 + id % 4));
    a.lucky = new LinkedHashSet<>(List.of(id, 7, -id % 2));
    a.visits =
        new ArrayList<>(List.of(LocalDateTime.of(2024, 3, id, 2, 30, 0, id % 2 * 500_000_000)));
    a.moods = new ArrayList<>(List.of(Mood.SO_SO, a.mood));
    var font = id % 4 == 0 ? null : new Font(id % 2 == 0 ? "Mono" : "null", 10 + id % 5);
    a.prefs =
        new Prefs(
            id % 5 == 0 ? null : id % 2 == 0 ? "dark" : "Dark",
            id % 3 == 0,
            font,
            Tier.values()[id % 2],
            LocalDate.of(2024, id, 1),
            Instant.parse("2024-03-10T02:30:00Z").plusMillis(id * 250L),
            BigDecimal.valueOf(id * 125L, 2),
            new ArrayList<>(List.of(new Font("a", id), new Font("b", 3))),
            new LinkedHashMap<>(Map.of("k" + id % 3, id)));
    a.notes = new Notes();
    a.notes.lines.add("line " + id % 2);
    a.labels = new LinkedHashMap<>(Map.of(id % 2 == 0 ? "a.b \"é\"" : "zz", "x" + id % 3));
    a.labels.put("b", null);
    a.address =
        new Address(
            "Street " + id % 4,
            id % 2 == 0 ? "Oslo" : "Rome",
            id % 3 == 0 ? null : new Geo(id, 0.5));
    return a;
  }
}
