package dev.linnet.mapping;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a mapping says of a table, whatever its source. Only Linnet implements this. */
public interface MetaTable {
  /** Returns the mapped class, or the root of its hierarchy. */
  Class<?> type();

  /** Returns the schema, or null for wherever the connection looks. */
  @Nullable String schema();

  /** Returns the table's name as the mapping writes it. */
  String name();

  /** Returns the columns of all classes of the hierarchy. */
  List<? extends MetaColumn> columns();

  /** Returns the associations of all classes of the hierarchy. */
  List<? extends MetaAssociation> associations();

  /** Returns the class for each inheritance code; empty without inheritance. */
  Map<String, Class<?>> codes();

  /** Returns the class of rows whose code is unknown; without inheritance, the mapped class. */
  Class<?> defaultType();
}
