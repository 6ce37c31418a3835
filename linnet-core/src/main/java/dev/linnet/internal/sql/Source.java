package dev.linnet.internal.sql;

import java.util.List;

/** Where a select's rows come from. */
public sealed interface Source {
  Alias alias();

  /**
   * A table or a view.
   *
   * @param referred whether it is joined by a foreign key, so that it is sure to have the row
   */
  record Table(Alias alias, TableName name, Indexes indexes, boolean referred) implements Source {
    public Table(Alias alias, TableName name) {
      this(alias, name, Indexes.UNKNOWN, false);
    }

    public Table as(Alias other) {
      return new Table(other, name, indexes, referred);
    }
  }

  /** A select. It may refer to the sources before it, until it is decorrelated. */
  record Derived(Alias alias, Select select) implements Source {}

  /**
   * A set operation.
   *
   * @param compared the values that decide whether two rows are the same
   */
  record Combined(Alias alias, Operator operator, Select left, Select right, List<Expr> compared)
      implements Source {
    /** The set operators. */
    public enum Operator {
      UNION_ALL,
      UNION,
      INTERSECT,
      EXCEPT
    }
  }

  /**
   * Rows from Java: the slot holds a list of arrays, which travels as parameters of a fixed number.
   */
  record Values(Alias alias, int slot, List<Type> types) implements Source {
    public static String name(int index) {
      return "v" + index;
    }

    public Expr column(int index) {
      return new Expr.Column(alias, name(index), types.get(index));
    }
  }

  /** A stored function that yields a table. */
  record Function(Alias alias, TableName name, List<Expr> arguments) implements Source {}

  /** A row for each item of an array or a JSON array, which may come from the sources before it. */
  record Positions(Alias alias, Expr list, Expr size) implements Source {
    /** The name of its one column. */
    public static final String KEY = "key";
  }

  /** One row without columns. */
  record Unit(Alias alias) implements Source {}
}
