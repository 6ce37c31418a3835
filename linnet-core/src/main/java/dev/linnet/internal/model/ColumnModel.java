package dev.linnet.internal.model;

import dev.linnet.mapping.AutoSync;
import dev.linnet.mapping.UpdateCheck;

/** A member that is mapped to a column. The options are those of the annotation. */
public record ColumnModel(
    Property property,
    String name,
    boolean primaryKey,
    boolean generated,
    boolean version,
    UpdateCheck updateCheck,
    AutoSync autoSync) {

  /** Returns whether the value is read back after an insert, or else after an update. */
  public boolean syncs(boolean inserted) {
    if (generated && (version || primaryKey)) return inserted || version;
    return switch (autoSync) {
      case DEFAULT -> generated;
      case NEVER -> false;
      case ON_INSERT -> inserted;
      case ON_UPDATE -> !inserted;
      case ALWAYS -> true;
    };
  }
}
