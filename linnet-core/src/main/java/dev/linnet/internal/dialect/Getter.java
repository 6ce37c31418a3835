package dev.linnet.internal.dialect;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Reads one column of the current row. */
@FunctionalInterface
public interface Getter {
  @Nullable Object get(ResultSet row, int index) throws SQLException;
}
