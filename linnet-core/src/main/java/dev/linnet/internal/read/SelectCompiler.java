package dev.linnet.internal.read;

import dev.linnet.internal.dialect.Command;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Select;
import org.jspecify.annotations.Nullable;

/** Turns a bound select into the statement that is sent. */
public interface SelectCompiler {
  /**
   * Returns the statement.
   *
   * @param locked the source whose rows are to be locked, if any
   */
  Command print(Select select, @Nullable Alias locked);
}
