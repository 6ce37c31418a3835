package dev.linnet;

import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Code that works on a context's JDBC connection; see {@link DataContext#withConnection}. */
@FunctionalInterface
public interface ConnectionCallback<R extends @Nullable Object> {
  /** Does the work. The connection must not be kept after this returns. */
  R call(Connection connection) throws SQLException;
}
