package dev.linnet.internal.model;

import dev.linnet.Deferred;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.mapping.AutoSync;
import dev.linnet.mapping.MetaColumn;
import dev.linnet.mapping.UpdateCheck;
import org.jspecify.annotations.Nullable;

/**
 * A member that is mapped to a column.
 *
 * @param part where it is in an embedded record, if it is in one
 */
public record ColumnModel(
    Property property,
    String name,
    boolean primaryKey,
    boolean generated,
    boolean readOnly,
    boolean version,
    boolean discriminator,
    boolean nullable,
    boolean unique,
    String dbType,
    String expression,
    UpdateCheck updateCheck,
    AutoSync autoSync,
    boolean json,
    boolean canonical,
    Embedding.@Nullable Part part)
    implements MetaColumn {

  public ColumnModel {
    generated |= readOnly || !expression.isEmpty() || (version && property.type() == byte[].class);
    nullable &= !primaryKey && !property.type().isPrimitive();
  }

  @SuppressWarnings(
      "NullAway") // Java 17 drops the annotations of a compact constructor's parameters
  ColumnModel(
      Property property,
      String name,
      boolean primaryKey,
      boolean generated,
      boolean readOnly,
      boolean version,
      boolean discriminator,
      boolean nullable,
      boolean unique,
      String dbType,
      String expression,
      UpdateCheck updateCheck,
      AutoSync autoSync,
      boolean json,
      boolean canonical) {
    this(
        property,
        name,
        primaryKey,
        generated,
        readOnly,
        version,
        discriminator,
        nullable,
        unique,
        dbType,
        expression,
        updateCheck,
        autoSync,
        json,
        canonical,
        null);
  }

  /** Returns a column with no options. */
  static ColumnModel plain(Property property, String name) {
    return new ColumnModel(
        property,
        name,
        false,
        false,
        false,
        false,
        false,
        true,
        false,
        "",
        "",
        UpdateCheck.ALWAYS,
        AutoSync.DEFAULT,
        false,
        false);
  }

  /** Returns this column of a record's component as one of the entity. */
  ColumnModel within(Embedding.Part place, String prefixed) {
    return new ColumnModel(
        place.property(),
        prefixed,
        primaryKey,
        generated,
        readOnly,
        version,
        discriminator,
        nullable || property.type().isPrimitive(),
        unique,
        dbType,
        expression,
        updateCheck,
        autoSync,
        json,
        canonical,
        place);
  }

  @Override
  public Class<?> owner() {
    return property.owner();
  }

  @Override
  public String member() {
    return property.name();
  }

  @Override
  public Class<?> type() {
    return property.type();
  }

  public boolean isDeferred() {
    return type() == Deferred.class;
  }

  /** Returns the type of the value, inside its Deferred if it has one. */
  public Class<?> valueType() {
    return isDeferred() ? Classes.raw(genericValueType()) : type();
  }

  public java.lang.reflect.Type genericValueType() {
    return isDeferred() ? Classes.argument(property.genericType(), 0) : property.genericType();
  }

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

  /**
   * Returns whether the member takes a value that the database turns out to have changed in an
   * insert, or else in an update.
   */
  public boolean follows(boolean inserted) {
    return autoSync == AutoSync.DEFAULT
        || syncs(inserted)
        || (!generated && autoSync != AutoSync.NEVER);
  }
}
