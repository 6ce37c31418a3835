package dev.linnet.internal.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a statement. {@link Inside}, {@link Either}, {@link Via} and {@link First} say where a
 * value comes from without the select having to provide for it; lowering turns them into columns.
 */
public sealed interface Expr {
  Literal TRUE = new Literal(true, Type.BOOLEAN);
  Literal FALSE = new Literal(false, Type.BOOLEAN);

  Type type();

  /** Returns the same value under another type that the database need not be told of. */
  Expr as(Type type);

  /** A value that one source of a select provides. */
  sealed interface Field extends Expr {
    Alias alias();
  }

  /** A column of a source. */
  record Column(Alias alias, String name, Type type) implements Field {
    @Override
    public Expr as(Type other) {
      return new Column(alias, name, other);
    }
  }

  /** A value as computed inside a derived table. */
  record Inside(Alias alias, Expr value, Type type) implements Field {
    public Inside(Alias alias, Expr value) {
      this(alias, value, value.type());
    }

    @Override
    public Expr as(Type other) {
      return new Inside(alias, value, other);
    }
  }

  /** A value of a set operation, as computed inside each of its operands. */
  record Either(Alias alias, Expr left, Expr right, Type type) implements Field {
    @Override
    public Expr as(Type other) {
      return new Either(alias, left, right, other);
    }
  }

  /** A column of the one row that these keys refer to. */
  record Via(Reference reference, List<Expr> keys, String name, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new Via(reference, keys, name, other);
    }
  }

  /** A value as computed on the only row of a select, or null if it has none. */
  record First(Select select, Expr value, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new First(select, value, other);
    }

    /**
     * Each column of a row holds the select, so walking it for each would be exponential in their
     * nesting. Rewriters keep it one object, and the hash reads only its aliases.
     */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof First that
          && value.equals(that.value)
          && type.equals(that.type)
          && (select == that.select || select.equals(that.select));
    }

    @Override
    public int hashCode() {
      return 31 * select.from().stream().map(join -> join.source().alias()).toList().hashCode()
          + value.hashCode();
    }
  }

  /** One of an execution's values. In a query it is never null. */
  record Param(int slot, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new Param(slot, other);
    }
  }

  /** A list of values that travels as one parameter, whatever its size. */
  record ParamList(int slot, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new ParamList(slot, other);
    }
  }

  /**
   * Null, a boolean, a number from the program's text, or text of Linnet's own. Never users' data.
   */
  record Literal(@Nullable Object value, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new Literal(value, other);
    }
  }

  /** An operator or a function. */
  record Apply(Op op, List<Expr> arguments, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new Apply(op, arguments, other);
    }

    public Expr argument(int index) {
      return arguments.get(index);
    }
  }

  /** The position of a row among those with the same partition values, from 1. */
  record RowNumber(List<Expr> partition, List<Select.Order> order, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new RowNumber(partition, order, other);
    }
  }

  /** Whether a select has a row, or else the one value of its one row. */
  record Subquery(boolean exists, Select select, Type type) implements Expr {
    @Override
    public Expr as(Type other) {
      return new Subquery(exists, select, other);
    }
  }

  /** How keys find at most one row of a table. */
  interface Reference {
    TableName table();

    /** Returns whether keys without a null always find a row. */
    boolean isRequired();

    Expr matches(Alias target, List<Expr> keys);
  }
}
