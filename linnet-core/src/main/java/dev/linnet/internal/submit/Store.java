package dev.linnet.internal.submit;

import dev.linnet.DataContext;
import dev.linnet.EntityWriter;
import dev.linnet.internal.catalog.Entities;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.dialect.Command;
import dev.linnet.internal.dialect.Constraints;
import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.internal.jdbc.Statements;
import dev.linnet.internal.jdbc.Transactions;
import dev.linnet.internal.sql.TableName;
import dev.linnet.internal.track.Tracker;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What writing needs from its context. */
public interface Store extends Entities {
  Tracker tracker();

  Statements statements();

  Transactions transactions();

  /**
   * Reads rows by primary key.
   *
   * @param keyed arrays of column values that hold the keys
   * @param latest whether to see past the snapshot of an open transaction
   * @return for each, the row's values, or null if it is gone
   */
  List<@Nullable Object @Nullable []> read(
      EntityType type, List<@Nullable Object[]> keyed, boolean latest);

  Constraints constraints(EntityType type);

  /** Returns the foreign keys that point at a table, which need not be mapped. */
  List<ForeignKey> referring(TableName table);

  @Nullable EntityWriter<Object> writer(EntityType type);

  DataContext context();

  /** Returns the command for a shape of write, which is printed once for the database. */
  Command command(Object shape, Supplier<Command> print);
}
