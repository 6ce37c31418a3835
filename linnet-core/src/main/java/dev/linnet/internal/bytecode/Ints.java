package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Unary;
import dev.linnet.internal.eval.Operators;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The JVM computes booleans, chars, bytes and shorts as ints. This gives them their types back. */
final class Ints {
  private final Map<Class<?>, Map<Expression, Expression>> done = new HashMap<>();

  /** Returns the value as the type that its use demands. */
  Expression as(Class<?> type, Expression e) {
    if (!isInt(type) || !isInt(e.type()) || e.type() == type) return e;
    // Branches share nodes: without the memo this would be exponential.
    Map<Expression, Expression> memo = done.computeIfAbsent(type, t -> new IdentityHashMap<>());
    Expression result = memo.get(e);
    if (result == null) {
      result = retype(type, e);
      memo.put(e, result);
    }
    return result;
  }

  private Expression retype(Class<?> type, Expression e) {
    if (e instanceof Constant c) {
      Object value = c.value();
      if (value == null) return new Constant(null, type);
      if (type == boolean.class) return new Constant(!value.equals(0), type);
      if (value instanceof Boolean b) return new Constant(Operators.convert(b ? 1 : 0, type), type);
      return new Constant(Operators.convert(value, type), type);
    }
    if (e instanceof Conditional c)
      return choose(c.test(), as(type, c.ifTrue()), as(type, c.ifFalse()), type);
    if (type == boolean.class && e instanceof Binary b)
      return new Binary(b.operator(), as(type, b.left()), as(type, b.right()));
    if (e.type() == boolean.class)
      return new Conditional(e, Constant.of(1), Constant.of(0), int.class);
    return type == int.class && e.type() != char.class ? e : new Convert(e, type);
  }

  /** Returns whether an int is certainly, or harmlessly, a boolean. */
  static boolean isBoolean(Expression e) {
    return isBoolean(e, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean isBoolean(Expression e, Set<Expression> seen) {
    if (e.type() == boolean.class || !seen.add(e)) return true;
    if (e instanceof Constant c)
      return c.type() == int.class && (c.value() == null || List.of(0, 1).contains(c.value()));
    if (e instanceof Conditional c)
      return isBoolean(c.ifTrue(), seen) && isBoolean(c.ifFalse(), seen);
    return e instanceof Binary b
        && EnumSet.of(Operator.AND, Operator.OR, Operator.XOR).contains(b.operator())
        && isBoolean(b.left(), seen)
        && isBoolean(b.right(), seen);
  }

  /** Joins the values of two branches. */
  Expression merge(Expression test, Expression a, Expression b) {
    if (a == b || (a instanceof Constant && b instanceof Constant && a.equals(b))) return a;
    Class<?> type = common(a, b);
    return choose(test, as(type, a), as(type, b), type);
  }

  private static Class<?> common(Expression a, Expression b) {
    if (a.type() == b.type() || isNull(b)) return a.type();
    if (isNull(a)) return b.type();
    if (a.type().isPrimitive())
      return a.type() == boolean.class || b.type() == boolean.class ? boolean.class : int.class;
    Class<?> type = a.type();
    while (type != null && !type.isAssignableFrom(b.type())) type = type.getSuperclass();
    return type == null ? Object.class : type;
  }

  private static Expression choose(Expression test, Expression a, Expression b, Class<?> type) {
    if (type != boolean.class) return new Conditional(test, a, b, type);
    if (a instanceof Constant x && x.value() instanceof Boolean yes) {
      if (b instanceof Constant y && y.value() instanceof Boolean no)
        return yes.equals(no) ? a : yes ? test : not(test);
      return yes
          ? new Binary(Operator.OR_ELSE, test, b)
          : new Binary(Operator.AND_ALSO, not(test), b);
    }
    if (b instanceof Constant y && y.value() instanceof Boolean no) {
      return no
          ? new Binary(Operator.OR_ELSE, not(test), a)
          : new Binary(Operator.AND_ALSO, test, a);
    }
    return new Conditional(test, a, b, type);
  }

  /** A true negation, which holds wherever the operand does not. */
  static Expression not(Expression e) {
    if (e instanceof Binary b && b.operator() == Operator.EQUAL)
      return new Binary(Operator.NOT_EQUAL, b.left(), b.right());
    if (e instanceof Binary b && b.operator() == Operator.NOT_EQUAL)
      return new Binary(Operator.EQUAL, b.left(), b.right());
    return new Unary(Unary.Operator.NOT, e);
  }

  static boolean isInt(Class<?> type) {
    return type.isPrimitive()
        && type != long.class
        && type != float.class
        && type != double.class
        && type != void.class;
  }

  private static boolean isNull(Expression e) {
    return e instanceof Constant c && c.value() == null;
  }
}
