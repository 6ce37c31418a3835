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
  record Inside(Alias alias, Expr value, Type type, Digest digest) implements Field {
    public Inside(Alias alias, Expr value, Type type) {
      this(alias, value, type, new Digest(List.of(value)));
    }

    public Inside(Alias alias, Expr value) {
      this(alias, value, value.type());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Inside that
              && hashCode() == that.hashCode()
              && alias == that.alias
              && type.equals(that.type)
              && digest.same(that.digest, List.of(value), List.of(that.value)));
    }

    @Override
    public int hashCode() {
      return digest.hash(alias, List.of(value));
    }

    @Override
    public Expr as(Type other) {
      return new Inside(alias, value, other, digest);
    }
  }

  /** A value of a set operation, as computed inside each of its operands. */
  record Either(Alias alias, Expr left, Expr right, Type type, Digest digest) implements Field {
    public Either(Alias alias, Expr left, Expr right, Type type) {
      this(alias, left, right, type, new Digest(List.of(left, right)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Either that
              && hashCode() == that.hashCode()
              && alias == that.alias
              && type.equals(that.type)
              && digest.same(that.digest, List.of(left, right), List.of(that.left, that.right)));
    }

    @Override
    public int hashCode() {
      return digest.hash(alias, List.of(left, right));
    }

    @Override
    public Expr as(Type other) {
      return new Either(alias, left, right, other, digest);
    }
  }

  /** A column of the one row that these keys refer to. */
  record Via(Reference reference, List<Expr> keys, String name, Type type, Digest digest)
      implements Expr {
    public Via(Reference reference, List<Expr> keys, String name, Type type) {
      this(reference, keys, name, type, new Digest(keys));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Via that
              && hashCode() == that.hashCode()
              && name.equals(that.name)
              && reference.equals(that.reference)
              && type.equals(that.type)
              && digest.same(that.digest, keys, that.keys));
    }

    @Override
    public int hashCode() {
      return digest.hash(name, keys);
    }

    @Override
    public Expr as(Type other) {
      return new Via(reference, keys, name, other, digest);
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
  record Apply(Op op, List<Expr> arguments, Type type, Digest digest) implements Expr {
    public Apply(Op op, List<Expr> arguments, Type type) {
      this(op, arguments, type, new Digest(arguments));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Apply that
              && hashCode() == that.hashCode()
              && op.equals(that.op)
              && type.equals(that.type)
              && digest.same(that.digest, arguments, that.arguments));
    }

    @Override
    public int hashCode() {
      return digest.hash(op, arguments);
    }

    @Override
    public Expr as(Type other) {
      return new Apply(op, arguments, other, digest);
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

    /** Returns the indexes of that table, whose key is the columns that are matched. */
    Indexes indexes();

    /** Returns whether keys without a null always find a row. */
    boolean isRequired();

    Expr matches(Alias target, List<Expr> keys);
  }
}
