package dev.linnet.test.lambda;

import dev.linnet.Condition;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Selector;
import dev.linnet.test.support.Specimen;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * One query for each construct of the language. This file is compiled again by each compiler under
 * test, so it uses nothing but Linnet and {@link Specimen}.
 */
@SuppressWarnings({
  "StatementSwitchToExpressionSwitch",
  "FallThrough",
  "UnnecessaryLambda",
  "UnnecessaryMethodReference",
  "ShortCircuitBoolean"
})
public class Constructs implements Function<Query<Specimen>, Map<String, Query<?>>> {
  record Box(int id, String label) {}

  interface Named {
    String name();

    default String greeting() {
      return "Hi " + name();
    }
  }

  static class Base implements Named {
    private final String name;

    Base(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    int rank() {
      return 1;
    }
  }

  static class Middle extends Base {
    Middle(String name) {
      super(name);
    }
  }

  static class Leaf extends Middle {
    Leaf(String name) {
      super(name);
    }

    @Override
    int rank() {
      return super.rank() + name().length();
    }
  }

  private int threshold = 3;
  private final Map<String, Query<?>> queries = new LinkedHashMap<>();
  private Query<Specimen> all;

  /** Prints the SQL of every query, for a run in another JVM. */
  public static void main(String[] arguments) {
    try (var db = new DataContext(Database.builder(Dialect.POSTGRESQL).build())) {
      new Constructs()
          .apply(db.table(Specimen.class))
          .values()
          .forEach(query -> System.out.println(db.queryText(query)));
    }
  }

  @Override
  public Map<String, Query<?>> apply(Query<Specimen> specimens) {
    all = specimens;
    conditions();
    statements();
    switches();
    references();
    objects();
    return queries;
  }

  private void conditions() {
    where("and or not", s -> (s.i > 0 && !s.flag) || !(s.j < 2 || s.big == 42));
    where("ternary as a condition", s -> (s.flag ? s.i > 0 : s.j > 0) && s.d < 2);
    where("boolean operators", s -> (s.flag ^ (s.i > 1)) == (s.j > 1 | s.i < 0));
    where("doubles and longs", s -> (s.d >= 0.5 && s.f < 3) || s.big > 100L || !(s.d <= 12));
    where("null tests", s -> s.maybe == null || (s.note != null && s.maybe > 4));
    where("this.field", s -> s.i > threshold && this.isLarge(s));
    value("nested ternaries", s -> s.i < 0 ? "minus" : s.i == 0 ? "zero" : s.flag ? s.text : null);
    value(
        "arithmetic",
        s -> -s.i * 3 + s.j % 2 - (s.small >> 1) + (s.i & 6) + (int) s.d + (long) s.f);
    value(
        "boxing",
        s -> {
          Integer boxed = s.i;
          Object any = boxed;
          return ((Integer) any).longValue() + boxed;
        });
    value(
        "string plus",
        s -> s.id + s.j + ":" + s.text + 'c' + 1.5 + s.letter + s.note + s.size + s.flag + null);
    value("string plus of one value", s -> "" + s.big);
  }

  private void statements() {
    value(
        "locals",
        s -> {
          int total = s.i;
          total += 2;
          total++;
          if (s.flag) total *= 2;
          else if (s.j > 2) total--;
          String text = s.text;
          text += total;
          return text;
        });
    value(
        "early returns",
        s -> {
          if (s.i < 0) return "negative";
          if (s.flag) {
            if (s.j > 2) return "both";
          } else if (s.j < 0) {
            return "neither";
          }
          return s.text;
        });
    where(
        "a boolean local",
        s -> {
          boolean big = s.i > 5;
          boolean either = big || s.flag;
          if (s.j == 2) either = false;
          return !either;
        });
    where(
        "instanceof with a pattern",
        s -> {
          Object note = s.note;
          return note instanceof String text && text.startsWith("n") && !(note instanceof Integer);
        });
  }

  private void switches() {
    value(
        "switch on an int",
        s ->
            switch (s.i) {
              case 0, 1 -> "bit";
              case 7 -> s.text;
              case 300 -> {
                String inner = s.part;
                yield inner + inner;
              }
              default -> "other";
            });
    value(
        "switch that falls through",
        s -> {
          int n = 0;
          switch (s.j) {
            case 1:
              n += 10;
            case 2:
              n += 1;
              break;
            case 3:
              if (s.flag) break;
              return -1;
            default:
              n = 5;
          }
          return n;
        });
    // "Aa" and "BB" have the same hash code.
    value(
        "switch on a string",
        s ->
            switch (s.text) {
              case "x", "Aa" -> 1;
              case "BB" -> 2;
              case "" -> s.i;
              default -> 0;
            });
    value(
        "switch on an enum",
        s ->
            switch (s.size) {
              case SMALL -> 's';
              case MEDIUM -> s.letter;
              case LARGE -> 'l';
            });
    where(
        "switch as a condition",
        s ->
            switch (s.size) {
              case SMALL, LARGE -> s.flag;
              default -> s.letter == 'a';
            });
  }

  private void references() {
    String prefix = "abcabc and more";
    queries.put("static method reference", all.select(s -> s.i).select(Math::abs).distinct());
    queries.put(
        "unbound method reference", all.select(s -> s.text).select(String::length).distinct());
    queries.put("bound method reference", all.select(s -> s.text).where(prefix::startsWith));
    queries.put(
        "constructor reference",
        all.select(s -> s.text).select(Base::new).select(Base::name).distinct());
    queries.put(
        "reference to a user's method",
        all.where(this::isLarge).select(Constructs::box).where(b -> b.id() > 3));
    where(
        "nested lambdas",
        s -> all.any(t -> t.id == s.id + threshold && all.count(u -> u.id < t.i) > 2));
  }

  private void objects() {
    value("inherited and default methods", s -> new Leaf(s.text).greeting());
    value(
        "an override that calls super",
        s -> {
          Base base = s.flag ? new Leaf(s.text) : new Middle(s.part);
          return base.rank();
        });
    value("records", s -> box(s).label() + Pair.of(s.i, s).second().j);
  }

  private boolean isLarge(Specimen s) {
    return s.size != Specimen.Size.SMALL;
  }

  private static Box box(Specimen s) {
    return new Box(s.id, s.text.trim());
  }

  private void where(String name, Condition<Specimen> condition) {
    queries.put(name, all.where(condition).select(s -> s.id));
  }

  /** The distinct forces the value into SQL. */
  private void value(String name, Selector<Specimen, ?> selector) {
    queries.put(name, all.select(s -> Pair.of(s.id, selector.apply(s))).distinct());
  }
}
