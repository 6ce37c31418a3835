package dev.linnet.expression;

import dev.linnet.EntitySet;
import dev.linnet.TranslationException;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a tree as Java, with only the parentheses that precedence needs. */
final class JavaPrinter implements Visitor<String> {
  private static final int PRIMARY = 15;
  private static final int PREFIX = 14;
  private static final JavaPrinter INSTANCE = new JavaPrinter();

  static String print(Expression e) {
    return e.accept(INSTANCE);
  }

  private static String print(Expression e, int least) {
    return precedence(e) < least ? "(" + print(e) + ")" : print(e);
  }

  private static int precedence(Expression e) {
    if (e instanceof Convert c) return isImplicit(c) ? precedence(c.operand()) : PREFIX;
    if (e instanceof Binary b) return b.operator().precedence;
    if (e instanceof Unary u) return u.operator() == Unary.Operator.LENGTH ? PRIMARY : PREFIX;
    if (e instanceof Concat) return Binary.Operator.ADD.precedence;
    if (e instanceof InstanceOf) return Binary.Operator.LESS.precedence;
    if (e instanceof Conditional) return 2;
    return e instanceof Lambda ? 1 : PRIMARY;
  }

  /** Boxing, and the casts that erasure adds, were never in the source. */
  private static boolean isImplicit(Convert c) {
    Class<?> from = c.operand().type();
    return Classes.box(from) == Classes.box(c.type())
        || (from == Object.class && c.operand() instanceof Call);
  }

  @Override
  public String other(Expression e) {
    return ((Parameter) e).name();
  }

  @Override
  public String constant(Constant e) {
    Object value = e.value();
    if (value instanceof String s) return quote(s, '"');
    if (value instanceof Character c) return quote(c.toString(), '\'');
    if (value instanceof Long) return value + "L";
    if (value instanceof Float) return value + "f";
    if (value instanceof Class<?> c) return c.getSimpleName() + ".class";
    if (value instanceof Enum<?> c) return c.getDeclaringClass().getSimpleName() + "." + c.name();
    // Printing must not run a query or load a set.
    if (value instanceof EntitySet<?>) return "entitySet";
    if (value instanceof Collection<?> c) return "collection(" + c.size() + ")";
    return String.valueOf(value);
  }

  @Override
  public String member(Member e) {
    return owner(e.target(), e.field()) + "." + e.field().getName();
  }

  @Override
  public String call(Call e) {
    return owner(e.target(), e.method())
        + "."
        + e.method().getName()
        + "("
        + list(e.arguments())
        + ")";
  }

  @Override
  public String newObject(New e) {
    return "new " + e.type().getSimpleName() + "(" + list(e.arguments()) + ")";
  }

  @Override
  public String newArray(NewArray e) {
    return "new " + e.type().getSimpleName() + " {" + list(e.elements()) + "}";
  }

  @Override
  public String change(Change e) {
    var steps = new ArrayDeque<String>();
    Expression target = e;
    while (target instanceof Change c) {
      String values = list(c.arguments());
      String rest = c.member() instanceof Field ? " = " + values : "(" + values + ")";
      steps.addFirst(c.member().getName() + rest + ";");
      target = c.target();
    }
    return print(target, PRIMARY) + " {{ " + String.join(" ", steps) + " }}";
  }

  @Override
  public String unary(Unary e) {
    String operand = print(e.operand(), PRIMARY);
    return switch (e.operator()) {
      case NOT -> "!" + operand;
      case NEGATE -> operand.startsWith("-") ? "-(" + operand + ")" : "-" + operand;
      case LENGTH -> operand + ".length";
    };
  }

  @Override
  public String binary(Binary e) {
    Binary.Operator op = e.operator();
    String left = print(e.left(), op.precedence);
    if (op == Binary.Operator.INDEX) return left + "[" + print(e.right()) + "]";
    boolean associative = op == Binary.Operator.AND_ALSO || op == Binary.Operator.OR_ELSE;
    return left + " " + op.symbol + " " + print(e.right(), op.precedence + (associative ? 0 : 1));
  }

  @Override
  public String concat(Concat e) {
    var out = new StringJoiner(" + ");
    if (e.parts().size() < 2
        || e.parts().stream().limit(2).noneMatch(p -> p.type() == String.class)) {
      out.add("\"\"");
    }
    e.parts().forEach(part -> out.add(print(part, precedence(e) + 1)));
    return out.toString();
  }

  @Override
  public String conditional(Conditional e) {
    return print(e.test(), 3) + " ? " + print(e.ifTrue(), 3) + " : " + print(e.ifFalse(), 2);
  }

  @Override
  public String convert(Convert e) {
    if (isImplicit(e)) return print(e.operand());
    return "(" + e.type().getSimpleName() + ") " + print(e.operand(), PREFIX);
  }

  @Override
  public String instanceOf(InstanceOf e) {
    return print(e.operand(), precedence(e)) + " instanceof " + e.testedType().getSimpleName();
  }

  @Override
  public String lambda(Lambda e) {
    try {
      String parameters = list(e.parameters());
      return (e.parameters().size() == 1 ? parameters : "(" + parameters + ")")
          + " -> "
          + print(e.body());
    } catch (TranslationException unreadable) {
      return "/* compiled code */";
    }
  }

  private static String owner(@Nullable Expression target, java.lang.reflect.Member member) {
    return target == null ? member.getDeclaringClass().getSimpleName() : print(target, PRIMARY);
  }

  private static String list(List<? extends Expression> items) {
    return items.stream().map(JavaPrinter::print).collect(Collectors.joining(", "));
  }

  private static String quote(String text, char mark) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace(String.valueOf(mark), "\\" + mark)
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    return mark + escaped + mark;
  }
}
