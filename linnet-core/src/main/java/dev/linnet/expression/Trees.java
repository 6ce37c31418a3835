package dev.linnet.expression;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Child traversal, written once for the whole tree. */
final class Trees {
  private Trees() {}

  static List<Expression> children(Expression e) {
    if (e instanceof Call c) return join(c.target(), c.arguments());
    if (e instanceof Member m) return join(m.target(), List.of());
    if (e instanceof Change c) return join(c.target(), c.arguments());
    if (e instanceof New n) return n.arguments();
    if (e instanceof NewArray a) return a.elements();
    if (e instanceof Unary u) return List.of(u.operand());
    if (e instanceof Binary b) return List.of(b.left(), b.right());
    if (e instanceof Concat c) return c.parts();
    if (e instanceof Conditional c) return List.of(c.test(), c.ifTrue(), c.ifFalse());
    if (e instanceof Convert c) return List.of(c.operand());
    if (e instanceof InstanceOf i) return List.of(i.operand());
    if (e instanceof Lambda l) return List.of(l.body());
    return List.of();
  }

  static Expression with(Expression e, List<Expression> parts) {
    if (parts.isEmpty()) return e;
    Expression first = parts.get(0);
    List<Expression> rest = parts.subList(1, parts.size());
    if (e instanceof Call c) {
      return c.target() == null
          ? new Call(null, c.method(), parts)
          : new Call(first, c.method(), rest);
    }
    if (e instanceof Member m) return new Member(first, m.field());
    if (e instanceof Change c) return new Change(first, c.member(), rest);
    if (e instanceof New n) return new New(n.constructor(), parts);
    if (e instanceof NewArray a) return new NewArray(a.elementType(), parts);
    if (e instanceof Unary u) return new Unary(u.operator(), first);
    if (e instanceof Binary b) return new Binary(b.operator(), first, parts.get(1));
    if (e instanceof Concat) return new Concat(parts);
    if (e instanceof Conditional)
      return new Conditional(first, parts.get(1), parts.get(2), e.type());
    if (e instanceof Convert) return new Convert(first, e.type());
    if (e instanceof InstanceOf i) return new InstanceOf(first, i.testedType());
    return new Lambda(e.type(), ((Lambda) e).parameters(), first);
  }

  /** Rejects a hand-built access whose target does not fit the member. */
  static void checkTarget(@Nullable Expression target, java.lang.reflect.Member member) {
    if (Modifier.isStatic(member.getModifiers()) != (target == null)) {
      throw new IllegalArgumentException(
          member + (target == null ? " needs a target" : " is static: pass null as its target"));
    }
  }

  static List<Expression> checkArguments(Executable callee, List<Expression> arguments) {
    if (callee.getParameterCount() != arguments.size()) {
      throw new IllegalArgumentException(
          callee + " takes " + callee.getParameterCount() + " arguments, not " + arguments.size());
    }
    return List.copyOf(arguments);
  }

  private static List<Expression> join(@Nullable Expression target, List<Expression> rest) {
    if (target == null) return rest;
    var all = new ArrayList<Expression>(rest.size() + 1);
    all.add(target);
    all.addAll(rest);
    return Collections.unmodifiableList(all);
  }
}
