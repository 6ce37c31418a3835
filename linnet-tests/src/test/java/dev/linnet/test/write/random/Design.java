package dev.linnet.test.write.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A drawn schema: three tables, and up to two foreign keys from each.
 *
 * @param zoned whether every foreign key has a second column, which they all share
 */
record Design(List<Kind> kinds, List<Tie> ties, boolean zoned, boolean writers) {
  enum Key {
    GENERATED,
    ASSIGNED,
    CASE_BLIND,
    WITH_ZONE
  }

  /** The unique index on a table's code. */
  enum Unique {
    PLAIN,
    INCLUDING,
    EXPRESSION,
    PARTIAL
  }

  enum Action {
    NO_ACTION,
    CASCADE,
    SET_NULL
  }

  /** Which ends the classes have. */
  enum Form {
    TWO_WAY,
    ONE_TO_ONE,
    REFERENCE,
    SET,
    /** Both, each one-way. */
    APART,
    KEY_ONLY;

    boolean hasReference() {
      return this != SET && this != KEY_ONLY;
    }

    boolean hasSet() {
      return this == TWO_WAY || this == SET || this == APART;
    }

    boolean inStep() {
      return this == TWO_WAY || this == ONE_TO_ONE;
    }
  }

  /** A table and its class. */
  record Kind(int id, Key key, Unique unique, boolean version, boolean notifies) {}

  /** A foreign key. One that is by code follows it with ON UPDATE CASCADE. */
  record Tie(
      int id,
      Kind child,
      Kind parent,
      boolean required,
      Action action,
      boolean byCode,
      Form form,
      boolean deleteOnNull) {
    String key() {
      return "k" + id;
    }

    String up() {
      return "up" + id;
    }

    String down() {
      return "down" + id;
    }

    String target() {
      return byCode ? "code" : "id";
    }

    @Override
    public String toString() {
      return "%s: t%d to t%d.%s %s %s%s%s"
          .formatted(
              key(),
              child.id,
              parent.id,
              target(),
              form,
              action,
              required ? " required" : "",
              deleteOnNull ? " deleteOnNull" : "");
    }
  }

  static Design draw(Random random) {
    boolean zoned = random.nextInt(4) == 0;
    var kinds = new ArrayList<Kind>();
    for (int i = 0; i < 3; i++) {
      Key key =
          pick(
              random,
              Key.GENERATED,
              Key.GENERATED,
              Key.ASSIGNED,
              zoned ? Key.WITH_ZONE : Key.CASE_BLIND);
      kinds.add(
          new Kind(
              i,
              key,
              pick(random, Unique.PLAIN, pick(random, Unique.values())),
              random.nextInt(3) == 0,
              random.nextInt(4) == 0));
    }
    var ties = new ArrayList<Tie>();
    for (Kind child : kinds) {
      for (int i = 0, count = random.nextInt(2) + Math.min(child.id, 1); i < count; i++) {
        Kind parent = kinds.get(i == 0 && child.id > 0 ? child.id - 1 : random.nextInt(3));
        boolean above = parent.id < child.id;
        Form form =
            pick(random, Form.TWO_WAY, pick(random, Form.values()), pick(random, Form.values()));
        boolean required = above && form != Form.ONE_TO_ONE && random.nextInt(3) == 0;
        Action action =
            pick(
                random,
                Action.NO_ACTION,
                Action.CASCADE,
                required || zoned ? Action.CASCADE : Action.SET_NULL);
        boolean byCode = above && !zoned && parent.unique == Unique.PLAIN && random.nextInt(4) == 0;
        ties.add(
            new Tie(
                ties.size(),
                child,
                parent,
                required,
                action,
                byCode,
                form,
                form != Form.KEY_ONLY && random.nextInt(3) == 0));
      }
    }
    return new Design(kinds, ties, zoned, random.nextInt(3) == 0);
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  List<Tie> from(Kind child) {
    return ties.stream().filter(tie -> tie.child == child).toList();
  }

  /** Returns the source of a class that supplies the entity classes. */
  String source() {
    return "import dev.linnet.*; import dev.linnet.mapping.*; import dev.linnet.test.write.random.Base;\n"
        + "public class Drawn implements java.util.function.Supplier<Object> {\n"
        + "public Object get() { return java.util.List.of(T0.class, T1.class, T2.class); }\n"
        + kinds.stream().map(this::source).collect(Collectors.joining())
        + "}";
  }

  private String source(Kind kind) {
    var out =
        new StringJoiner(
            ";\n",
            "@Entity(table = \"t%d\") public static class T%1$d extends Base %s {\n"
                .formatted(kind.id, kind.notifies ? "implements NotifiesChanges" : ""),
            ";}\n");
    out.add(
        "@Column(primaryKey = true, generated = %s) public %s id"
            .formatted(kind.key == Key.GENERATED, kind.key == Key.CASE_BLIND ? "String" : "int"));
    if (kind.version) out.add("@Column(version = true) public int version");
    if (zoned) {
      out.add("@Column(primaryKey = %s) public Integer zone".formatted(kind.key == Key.WITH_ZONE));
      out.add(
          "@Association(thisKey = \"zone\", foreignKey = true) public final EntityRef<Base.Zone> home = new EntityRef<>()");
    }
    for (Tie tie : ties) {
      String own = (zoned ? "{\"zone\", \"%s\"}" : "\"%s\"").formatted(tie.key());
      String theirs = (zoned ? "{\"zone\", \"%s\"}" : "\"%s\"").formatted(tie.target());
      String maker = tie.form == Form.ONE_TO_ONE ? "oneToOne" : "of";
      if (tie.child == kind)
        out.add(
            "@Column public %s %s"
                .formatted(isText(tie) ? "String" : tie.required ? "int" : "Integer", tie.key()));
      if (tie.child == kind && tie.form.hasReference()) {
        out.add(
            "@Association(thisKey = %s, otherKey = %s, foreignKey = true, deleteOnNull = %s) public final EntityRef<T%d> %s = %s"
                .formatted(
                    own,
                    theirs,
                    tie.deleteOnNull && !tie.form.hasSet(),
                    tie.parent.id,
                    tie.up(),
                    tie.form.inStep()
                        ? "EntityRef.%s(this, p -> p.%s)".formatted(maker, tie.down())
                        : "new EntityRef<>()"));
      }
      if (tie.parent == kind && (tie.form.hasSet() || tie.form == Form.ONE_TO_ONE)) {
        String holder = tie.form.hasSet() ? "EntitySet" : "EntityRef";
        out.add(
            "@Association(thisKey = %s, otherKey = %s, deleteOnNull = %s) public final %s<T%d> %s = %s"
                .formatted(
                    theirs,
                    own,
                    tie.deleteOnNull,
                    holder,
                    tie.child.id,
                    tie.down(),
                    tie.form.inStep()
                        ? "%s.%s(this, c -> c.%s)".formatted(holder, maker, tie.up())
                        : "new EntitySet<>()"));
      }
    }
    return out.toString();
  }

  private static boolean isText(Tie tie) {
    return tie.byCode || tie.parent.key == Key.CASE_BLIND;
  }
}
