package dev.linnet.internal.read;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.Getter;
import dev.linnet.internal.eval.Operators;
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
      throw new MappingException(
          "Cannot read "
              + label
              + ": "
              + e.getMessage()
              + ". Mend the value, or map it to another type.",
          e);
    }
  }

  Object present(ResultSet row, Class<?> type) throws SQLException {
    Object value = object(row);
    if (value == null) throw Operators.nullInPrimitive(label, type);
    return value;
  }

  int intValue(ResultSet row) throws SQLException {
    int value = row.getInt(index);
    if (value == 0) check(row, int.class);
    return value;
  }

  long longValue(ResultSet row) throws SQLException {
    long value = row.getLong(index);
    if (value == 0) check(row, long.class);
    return value;
  }

  double doubleValue(ResultSet row) throws SQLException {
    double value = row.getDouble(index);
    if (value == 0) check(row, double.class);
    return value;
  }

  float floatValue(ResultSet row) throws SQLException {
    float value = row.getFloat(index);
    if (value == 0) check(row, float.class);
    return value;
  }

  boolean booleanValue(ResultSet row) throws SQLException {
    boolean value = row.getBoolean(index);
    if (!value) check(row, boolean.class);
    return value;
  }

  private void check(ResultSet row, Class<?> type) throws SQLException {
    if (row.wasNull()) throw Operators.nullInPrimitive(label, type);
  }
}
