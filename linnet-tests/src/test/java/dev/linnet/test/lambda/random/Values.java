package dev.linnet.test.lambda.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Draws expressions of each primitive type. Each knows a bound on its value, so that none
 * overflows, which is the database's matter.
 */
final class Values {
  /** A type, with the largest magnitude that a variable of it is given. */
  enum Sort {
    BYTE(128),
    SHORT(32768),
    CHAR(0),
    INT(40_000),
    LONG(2e12),
    FLOAT(1e5),
    DOUBLE(1e9),
    BOOLEAN(0),
    STRING(0);

    final double bound;

    Sort(double bound) {
      this.bound = bound;
    }

    @Override
    public String toString() {
      return this == STRING ? "String" : name().toLowerCase(Locale.ROOT);
    }
  }

  record Value(String text, double bound) {
    @Override
    public String toString() {
      return text;
    }
  }

  record Variable(String name, Sort sort) {}

  /** A static method that is given the row and one more value. */
  record Helper(String name, Sort takes, Sort gives) {}

  final Random random;
  final List<Variable> variables = new ArrayList<>();
  final List<Helper> helpers = new ArrayList<>();

  /** Whether calls with an effect are drawn. */
  boolean effects;

  Values(Random random) {
    this.random = random;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  Sort sort() {
    return random.nextInt(3) == 0 ? Sort.INT : pick(Sort.values());
  }

  /** Returns an expression that is within its type's bound. */
  Value of(Sort sort, int depth) {
    Value value = depth <= 0 || random.nextInt(6) == 0 ? leaf(sort) : node(sort, depth - 1);
    if (value.bound() <= sort.bound) return value;
    return switch (sort) {
      case INT -> new Value("(" + value + " % 1009)", 1009);
      case LONG -> new Value("(" + value + " % 100000007L)", 1e8);
      case FLOAT -> new Value("Math.max(Math.min(" + value + ", 999.5f), -999.5f)", 1000);
      default -> new Value("Math.max(Math.min(" + value + ", 99999.5), -99999.5)", 1e5);
    };
  }

  private Value leaf(Sort sort) {
    List<Variable> known = variables.stream().filter(variable -> variable.sort() == sort).toList();
    if (!known.isEmpty() && random.nextInt(3) > 0)
      return new Value(known.get(random.nextInt(known.size())).name(), sort.bound);
    String text =
        switch (sort) {
          case BYTE -> pick("((byte) s.id)", "((byte) s.i)", "((byte) -7)");
          case SHORT -> pick("s.small", "s.small", "((short) 300)");
          case CHAR -> pick("s.letter", "s.letter", "'b'");
          case INT ->
              pick(
                  "s.i", "s.j", "s.id", "s.part.length()", "s.size.weight", "k", "3", "0", "(-11)");
          case LONG -> pick("s.big", "s.big", "1L", "5000000000L", "(-3L)");
          case FLOAT -> pick("s.f", "s.f", "0.5f");
          case DOUBLE -> pick("s.d", "s.d", "0.25", "(-2.0)");
          case BOOLEAN ->
              pick("s.flag", "(s.maybe == null)", "(s.size == Specimen.Size.SMALL)", "(k > 2)");
          case STRING -> pick("s.digits", "s.size.name()", "s.size.label()", "\"ab\"", "\"\"");
        };
    return new Value(text, sort.bound);
  }

  private Value node(Sort sort, int depth) {
    List<Helper> fitting = helpers.stream().filter(helper -> helper.gives() == sort).toList();
    int choice = random.nextInt(10);
    if (choice == 0)
      return new Value(
          "(%s ? %s : %s)".formatted(of(Sort.BOOLEAN, depth), of(sort, depth), of(sort, depth)),
          sort.bound);
    if (choice == 1 && !fitting.isEmpty()) {
      Helper helper = fitting.get(random.nextInt(fitting.size()));
      return new Value(
          "%s(s, k, %s)".formatted(helper.name(), of(helper.takes(), depth)), sort.bound);
    }
    if (choice < 5 && effects && sort == Sort.INT)
      return new Value(pick("log.next()", "log.note(" + of(Sort.INT, depth) + ")"), sort.bound);
    return switch (sort) {
      case BYTE, SHORT ->
          new Value(
              "((%s) %s)"
                  .formatted(
                      sort,
                      of(pick(Sort.INT, Sort.LONG, Sort.BYTE, Sort.CHAR, Sort.DOUBLE), depth)),
              sort.bound);
      case CHAR ->
          new Value("((char) ('a' + Math.floorMod(%s, 26)))".formatted(of(Sort.INT, depth)), 0);
      case INT, LONG -> whole(sort, depth);
      case FLOAT, DOUBLE -> floating(sort, depth);
      case BOOLEAN -> new Value(test(depth), 0);
      case STRING ->
          new Value(
              pick(
                  "(%s + %s)"
                      .formatted(
                          of(sort, depth),
                          of(
                              pick(Sort.INT, Sort.CHAR, Sort.BOOLEAN, Sort.LONG, Sort.BYTE, sort),
                              depth)),
                  of(sort, depth) + ".trim()"),
              0);
    };
  }

  private Value whole(Sort sort, int depth) {
    Value a = of(sort, depth);
    Value b = of(pick(Sort.INT, Sort.INT, Sort.SHORT, Sort.BYTE), depth);
    double both = a.bound() + b.bound();
    return switch (random.nextInt(10)) {
      case 0, 1 -> new Value("(%s %s %s)".formatted(a, pick("+", "-"), b), both);
      case 2 -> new Value("(%s * %s)".formatted(a, b), a.bound() * b.bound());
      case 3 -> {
        String divisor = leaf(Sort.INT).text();
        yield new Value(
            "(%s != 0 ? %s %s %1$s : %s)".formatted(divisor, a, pick("/", "%"), b),
            Math.max(a.bound(), b.bound()));
      }
      case 4 -> new Value("(%s %s %s)".formatted(a, pick("&", "|", "^"), b), 2 * both);
      case 5 -> new Value("(%s %s %s)".formatted(a, pick("<<", ">>", ">>>"), b), Double.MAX_VALUE);
      case 6 ->
          new Value(
              "Math.%s(%s, %s)".formatted(pick("max", "min"), a, b),
              Math.max(a.bound(), b.bound()));
      case 7 -> new Value(pick("(-%s)", "Math.abs(%s)", "(~%s)").formatted(a), a.bound() + 1);
      case 8 ->
          new Value(
              "((%s) %s)"
                  .formatted(
                      sort,
                      of(pick(Sort.LONG, Sort.CHAR, Sort.SHORT, Sort.DOUBLE, Sort.FLOAT), depth)),
              Double.MAX_VALUE);
      default ->
          new Value(
              "((%s) %s)"
                  .formatted(
                      sort,
                      pick(
                          "Integer.parseInt(s.digits)",
                          "(s.maybe != null ? s.maybe : %s)".formatted(b),
                          of(Sort.STRING, depth) + ".length()",
                          "(s.part.startsWith(\"5\") ? Integer.parseInt(s.part.substring(0, 2)) : -1)")),
              Sort.INT.bound);
    };
  }

  private Value floating(Sort sort, int depth) {
    Value a = of(sort, depth);
    Value b = of(pick(sort, Sort.INT, Sort.FLOAT, Sort.SHORT), depth);
    return switch (random.nextInt(6)) {
      case 0, 1 -> new Value("(%s %s %s)".formatted(a, pick("+", "-"), b), a.bound() + b.bound());
      case 2 -> new Value("(%s * %s)".formatted(a, b), a.bound() * b.bound());
      case 3 -> new Value(pick("(%s / 4)", "(-%s)", "Math.abs(%s)").formatted(a), a.bound());
      case 4 ->
          new Value("Math.%s(%s, %s)".formatted(pick("max", "min"), a, b), a.bound() + b.bound());
      default -> {
        Value other = of(pick(Sort.LONG, Sort.INT, Sort.DOUBLE, Sort.FLOAT, Sort.CHAR), depth);
        yield new Value("((%s) %s)".formatted(sort, other), Math.max(other.bound(), 65536));
      }
    };
  }

  private String test(int depth) {
    Sort[] numbers = {
      Sort.BYTE, Sort.SHORT, Sort.CHAR, Sort.INT, Sort.INT, Sort.LONG, Sort.FLOAT, Sort.DOUBLE
    };
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          "(%s %s %s)"
              .formatted(
                  of(Sort.BOOLEAN, depth),
                  pick("&&", "||", "&&", "||", "^", "&", "=="),
                  of(Sort.BOOLEAN, depth));
      case 2 -> "(!" + of(Sort.BOOLEAN, depth) + ")";
      case 3 ->
          "%s.%s(%s)"
              .formatted(
                  of(Sort.STRING, depth),
                  pick("equals", "startsWith", "contains"),
                  of(Sort.STRING, depth));
      case 4 ->
          "List.of(0, 3, 129).contains((int) %s)"
              .formatted(of(pick(Sort.SHORT, Sort.BYTE, Sort.INT), depth));
      default ->
          "(%s %s %s)"
              .formatted(
                  of(pick(numbers), depth),
                  pick("<", "<=", ">", ">=", "==", "!="),
                  of(pick(numbers), depth));
    };
  }
}
