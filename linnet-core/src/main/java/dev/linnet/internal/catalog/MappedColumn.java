package dev.linnet.internal.catalog;

import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.model.ColumnModel;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Sql;
import dev.linnet.internal.sql.Type;
import org.jspecify.annotations.Nullable;

/**
 * A member and the column that it was found to be.
 *
 * @param index its place in its table's columns, and so in a snapshot
 */
public record MappedColumn(int index, ColumnModel model, String name, Stored stored) {
  public Property property() {
    return model.property();
  }

  public Type type() {
    return stored.type();
  }

  /** Sets the member. An array is copied, as a snapshot may hold it. */
  public void write(Object entity, @Nullable Object value) {
    property().write(entity, value instanceof byte[] bytes ? bytes.clone() : value);
  }

  /** Returns whether both the column and its member can be set to null. */
  public boolean isNullable() {
    return type().nullable() && !property().type().isPrimitive();
  }

  /** Returns whether a value is what a new object starts with. */
  public boolean isUnset(@Nullable Object value) {
    return value == null
        || (property().type().isPrimitive() && value instanceof Number n && n.longValue() == 0);
  }

  /** Returns the value of a key that this column refers to, as this member's type. */
  public @Nullable Object adapt(@Nullable Object key) {
    return key instanceof Number && !type().java().isInstance(key)
        ? Operators.convert(key, Classes.unbox(type().java()))
        : key;
  }

  /** Returns whether two rows hold the same value here. */
  public boolean same(@Nullable Object[] a, @Nullable Object[] b) {
    return Operators.same(a[index], b[index]);
  }

  /** Returns its value in a row of a source. */
  public Sql of(Alias alias) {
    return stored.read(new Sql.Column(alias, name, type()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
