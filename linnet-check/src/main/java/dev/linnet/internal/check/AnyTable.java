package dev.linnet.internal.check;

import dev.linnet.Query;
import dev.linnet.Table;
import dev.linnet.expression.Call;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.QueryProvider;
import dev.linnet.internal.normal.SqlProvider;

/** A table that can be bound but not run. */
record AnyTable(Class<?> type) implements Query<Object>, SqlProvider.Root, SqlProvider {
  @Override
  public Object database() {
    return AnyTable.class;
  }

  @Override
  public Expression expression() {
    return new Constant(this, Table.class);
  }

  @Override
  public QueryProvider provider() {
    return this;
  }

  @Override
  public Object execute(Call terminal) {
    throw new UnsupportedOperationException();
  }
}
