package dev.linnet.internal.dialect;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL text, and where each of its parameters comes from. */
public record Command(SqlDialect dialect, String text, List<Binding> bindings) {
  /** Sets one parameter. */
  @FunctionalInterface
  public interface Setter {
    void set(PreparedStatement statement, int index, @Nullable Object value) throws SQLException;
  }

  /** A parameter, taken from this slot of an execution's values. */
  public record Binding(int slot, Setter setter) {}

  public void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
    for (int i = 0; i < bindings.size(); i++) {
      Binding binding = bindings.get(i);
      binding.setter().set(statement, i + 1, values[binding.slot()]);
    }
  }
}
