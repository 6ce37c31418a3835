package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.TableName;
import java.sql.DatabaseMetaData;
import java.util.List;

/** A foreign key as the catalog has it. Both tables are named with their schemas. */
public record ForeignKey(
    TableName child,
    List<String> columns,
    TableName parent,
    List<String> parentColumns,
    Action onDelete,
    Action onUpdate) {
  /** What the database does to a child when its parent goes, or gets another key. */
  public enum Action {
    NONE,
    CASCADE,
    /** SET NULL or SET DEFAULT. */
    RESET;

    /** Reads a rule by its words, or by its number in JDBC's metadata. */
    static Action of(String rule) {
      if (rule.matches("CASCADE|" + DatabaseMetaData.importedKeyCascade)) return CASCADE;
      return rule.matches(
              "SET .*|"
                  + DatabaseMetaData.importedKeySetNull
                  + "|"
                  + DatabaseMetaData.importedKeySetDefault)
          ? RESET
          : NONE;
    }
  }

  /** Returns whether the database ever changes a child for this key. */
  public boolean acts() {
    return onDelete != Action.NONE || onUpdate != Action.NONE;
  }
}
