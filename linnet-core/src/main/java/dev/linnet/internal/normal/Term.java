package dev.linnet.internal.normal;

import dev.linnet.TranslationException;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an expression comes to. The binder adds the kinds that stand for SQL. Terms are known by
 * identity: one that is met twice is computed once.
 */
public interface Term {
  Class<?> type();

  /**
   * Returns whether it is pure and depends on no row, so that it can be computed before the query.
   */
  default boolean isLocal() {
    return false;
  }

  /** Returns the terms that it is made of. */
  default List<Term> parts() {
    return List.of();
  }

  /** A term that Java puts together from its parts. */
  sealed interface Composite extends Term {
    Term with(List<Term> parts);
  }

  /** A constant of the program, the same in every execution. */
  record Fixed(@Nullable Object value, Class<?> type) implements Term {
    public static final Fixed NULL = new Fixed(null, Object.class);

    public static Fixed of(boolean value) {
      return new Fixed(value, boolean.class);
    }

    /** Returns what stands in where Java has no value: null, or false for a test. */
    public static Fixed absent(Class<?> type) {
      return new Fixed(type == boolean.class ? false : null, type);
    }

    @Override
    public boolean isLocal() {
      return true;
    }
  }

  /** One of the execution's values. */
  record Slot(int index, Class<?> type) implements Term {
    @Override
    public boolean isLocal() {
      return true;
    }
  }

  /** One node of Java, on these operands. */
  sealed interface Code extends Term {
    Expression node();

    List<Term> operands();

    @Override
    default Class<?> type() {
      return node().type();
    }

    @Override
    default List<Term> parts() {
      return operands();
    }
  }

  /** Code that is run when its value is first needed, once for the execution. */
  record Local(Expression node, List<Term> operands) implements Code {
    @Override
    public boolean isLocal() {
      return true;
    }
  }

  /** A lambda, with what it captures. */
  record Closure(Lambda node, List<Term> operands, boolean isLocal) implements Code, Composite {
    @Override
    public Term with(List<Term> parts) {
      return new Closure(node, parts, isLocal);
    }
  }

  /**
   * An object that the query makes, or one after a change. Its class is known, and its fields can
   * be read without making it.
   *
   * @param when the condition under which a change is made; null for always
   */
  record Made(Expression node, List<Term> operands, @Nullable Term when, boolean isLocal)
      implements Code, Composite {
    @Override
    public List<Term> parts() {
      return when == null ? operands : Terms.append(operands, when);
    }

    @Override
    public Term with(List<Term> parts) {
      return new Made(
          node,
          parts.subList(0, operands.size()),
          when == null ? null : parts.get(operands.size()),
          isLocal);
    }
  }

  /**
   * Code that is run for each row of the result.
   *
   * @param refusal what to throw if SQL needs its value after all
   * @param rowFree whether it depends on no row, and is run for each only because it is not pure
   */
  record Client(
      Expression node,
      List<Term> operands,
      Supplier<TranslationException> refusal,
      boolean pure,
      boolean rowFree)
      implements Code, Composite {
    @Override
    public Term with(List<Term> parts) {
      return new Client(node, parts, refusal, pure, rowFree);
    }
  }

  /** A term that is computed, or thrown, if all of some tests hold. */
  record Let(List<Term> when, Term value, boolean thrown) implements Composite {
    @Override
    public Class<?> type() {
      return void.class;
    }

    @Override
    public List<Term> parts() {
      return Terms.append(when, value);
    }

    @Override
    public Term with(List<Term> parts) {
      return new Let(parts.subList(0, when.size()), parts.get(when.size()), thrown);
    }
  }

  /** A value, after what must happen for each row, in this order. */
  record Block(List<Let> lets, Term value) implements Composite {
    @Override
    public Class<?> type() {
      return value.type();
    }

    @Override
    public List<Term> parts() {
      return Terms.append(lets, value);
    }

    @Override
    public Term with(List<Term> parts) {
      return new Block(
          parts.subList(0, lets.size()).stream().map(Let.class::cast).toList(),
          parts.get(lets.size()));
    }
  }
}
