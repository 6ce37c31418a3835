package dev.linnet.test.lambda.random;

import dev.linnet.test.lambda.random.Values.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Draws the source of a class with a query on each line, each with a lambda of several statements.
 */
final class Bodies {
  /** Where the lambda stands, and what it may do there. */
  enum Use {
    /** A value that must be computed in SQL. */
    VALUE,
    FILTER,
    /** The last select, with effects and exceptions. */
    RESULT,
    /** A filter that calls a method with no SQL. */
    REFUSED
  }

  /** A query, and the line that it is on. */
  record Drawn(Use use, int line, String source) {}

  final List<Drawn> queries = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final Values values;
  private final Random random;
  private int names;

  Bodies(Random random, int count) {
    this.random = random;
    this.values = new Values(random);
    lines.add(
        "import dev.linnet.*; import java.util.*; import dev.linnet.test.support.Specimen; import dev.linnet.test.lambda.random.*;");
    lines.add("public class Drawn {");
    for (int i = 0; i < 8; i++) helper();
    for (int i = 0; i < count; i++) query(i);
    lines.add("}");
  }

  String source() {
    return String.join("\n", lines);
  }

  private void helper() {
    var helper = new Values.Helper("h" + names++, values.sort(), values.sort());
    values.variables.add(new Values.Variable("given", helper.takes()));
    lines.add(
        "static %s %s(Specimen s, int k, %s given) %s"
            .formatted(helper.gives(), helper.name(), helper.takes(), body(helper.gives(), 1)));
    values.variables.clear();
    values.helpers.add(helper);
  }

  private void query(int number) {
    Use use =
        random.nextInt(20) == 0
            ? Use.REFUSED
            : values.pick(Use.VALUE, Use.VALUE, Use.FILTER, Use.RESULT);
    values.effects = use == Use.RESULT;
    String body = body(use == Use.FILTER || use == Use.REFUSED ? Sort.BOOLEAN : values.sort(), 4);
    String operators =
        switch (use) {
          case VALUE ->
              ".select(s -> { Selector<Specimen, Object> f = unused -> %s; return Pair.of(s.id, f.apply(s)); }).distinct()"
                  .formatted(body);
          case FILTER -> ".where(s -> %s).select(s -> s.id)".formatted(body);
          case RESULT -> ".orderBy(s -> s.id).<Object>select(s -> %s)".formatted(body);
          case REFUSED ->
              ".where(s -> { if (s.text.hashCode() > 0) return true; %s })".formatted(body);
        };
    String source =
        "public static List<?> q%d(DataContext db, int k, Log log) { return db.table(Specimen.class)%s.toList(); }"
            .formatted(number, operators);
    lines.add(source);
    queries.add(new Drawn(use, lines.size(), source));
  }

  /** A choice between a constant and a byte is a byte, which would be boxed as one. */
  private String returning(Sort result, int depth) {
    return "return " + (result == Sort.INT ? "(int) " : "") + values.of(result, depth) + ";";
  }

  private String body(Sort result, int most) {
    int known = values.variables.size();
    var text = new StringJoiner(" ", "{ ", " }");
    for (int i = random.nextInt(most + 1); i > 0; i--)
      text.add(declaration()).add(statement(result, 2));
    text.add(returning(result, 2));
    values.variables.subList(known, values.variables.size()).clear();
    return text.toString();
  }

  private String declaration() {
    Sort sort = values.sort();
    String name = "v" + names++;
    String text = "%s %s = %s;".formatted(sort, name, values.of(sort, 2));
    if (sort == Sort.INT && random.nextInt(3) == 0) {
      // The value goes through an object, which two variables hold.
      text =
          "Box %1$sa = new Box(); Box %1$sb = %1$sa.first(%2$s); if (%3$s) %1$sa.second = %4$s; else %1$sb.setSecond(%5$s); int %1$s = %1$sb.%6$s;"
              .formatted(
                  name,
                  values.of(sort, 1),
                  values.of(Sort.BOOLEAN, 1),
                  values.of(sort, 1),
                  values.of(sort, 1),
                  values.pick("second", "least()"));
    }
    values.variables.add(new Values.Variable(name, sort));
    return text;
  }

  private String statement(Sort result, int depth) {
    Supplier<String> inner = () -> "{ " + statement(result, depth - 1) + " }";
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 2, 3 -> "if (%s) %s".formatted(values.of(Sort.BOOLEAN, 2), inner.get());
      case 4 ->
          "if (%s) %s else %s".formatted(values.of(Sort.BOOLEAN, 1), inner.get(), inner.get());
      case 5 ->
          values.effects && random.nextBoolean()
              ? "if (s.id > 100 && %s) throw new IllegalStateException(\"at \" + s.id);"
                  .formatted(values.of(Sort.BOOLEAN, 1))
              : "if (%s) %s".formatted(values.of(Sort.BOOLEAN, 1), returning(result, 1));
      case 6 ->
          "switch (%s) { case 0: %s case 1: case 7: %s break; default: %s }"
              .formatted(
                  values.of(values.pick(Sort.INT, Sort.BYTE, Sort.SHORT), 1),
                  inner.get(),
                  inner.get(),
                  inner.get());
      case 7 ->
          values
              .pick(
                  "switch (s.size) { case SMALL -> %s case LARGE -> %s default -> {} }",
                  "switch (s.part) { case \"abc\", \"x\" -> %s case \"\" -> %s default -> {} }")
              .formatted(inner.get(), inner.get());
      default -> assignment();
    };
  }

  private String assignment() {
    Values.Variable variable = values.variables.get(random.nextInt(values.variables.size()));
    boolean compound = random.nextInt(3) == 0;
    String name = variable.name();
    return switch (compound ? variable.sort() : Sort.CHAR) {
      case INT, LONG, DOUBLE -> name + values.pick("++;", " -= 2;", " += s.j;");
      case BYTE, SHORT -> name + " += " + values.of(Sort.INT, 1) + ";";
      case BOOLEAN -> name + values.pick(" &= ", " |= ") + values.of(Sort.BOOLEAN, 1) + ";";
      case STRING -> name + " += " + values.of(Sort.CHAR, 0) + ";";
      default -> name + " = " + values.of(variable.sort(), 2) + ";";
    };
  }
}
