package dev.linnet.internal.read;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.Getter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.jdbc.Failures;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column. As a record, its fields are constants to the JIT once it is bound into a
 * handle.
 */
record Cell(int index, String label, Getter getter) {
  @Nullable Object object(ResultSet row) throws SQLException {
    try {
      return getter.get(row, index);
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      throw unreadable(e);
    } catch (SQLException e) {
      throw failure(row, e);
    }
  }

  Object present(ResultSet row, Class<?> type) throws SQLException {
    Object value = object(row);
    if (value == null) throw Operators.nullInPrimitive(label, type);
    return value;
  }

  int intValue(ResultSet row) throws SQLException {
    try {
      int value = row.getInt(index);
      if (value == 0) check(row, int.class);
      return value;
    } catch (SQLException e) {
      throw failure(row, e);
    }
  }

  long longValue(ResultSet row) throws SQLException {
    try {
      long value = row.getLong(index);
      if (value == 0) check(row, long.class);
      return value;
    } catch (SQLException e) {
      throw failure(row, e);
    }
  }

  double doubleValue(ResultSet row) throws SQLException {
    try {
      double value = row.getDouble(index);
      if (value == 0) check(row, double.class);
      return value;
    } catch (SQLException e) {
      throw failure(row, e);
    }
  }

  float floatValue(ResultSet row) throws SQLException {
    try {
      float value = row.getFloat(index);
      if (value == 0) check(row, float.class);
      return value;
    } catch (SQLException e) {
      throw failure(row, e);
    }
  }

  boolean booleanValue(ResultSet row) throws SQLException {
    try {
      boolean value = row.getBoolean(index);
      if (!value) check(row, boolean.class);
      return value;
    } catch (SQLException e) {
      throw failure(row, e);
    }
  }

  private void check(ResultSet row, Class<?> type) throws SQLException {
    if (row.wasNull()) throw Operators.nullInPrimitive(label, type);
  }

  /** A driver names no column when it cannot convert a value. */
  private MappingException failure(ResultSet row, SQLException e) throws SQLException {
    if (row.isClosed() || Failures.leavesDoubt(e)) throw e;
    return unreadable(e);
  }

  private MappingException unreadable(Exception cause) {
    return new MappingException(
        "Cannot read "
            + label
            + ": "
            + cause.getMessage()
            + ". Mend the value, or map it to another type.",
        cause);
  }
}
