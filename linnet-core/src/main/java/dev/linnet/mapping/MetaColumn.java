package dev.linnet.mapping;

/**
 * What a mapping says of a column. The options are those of {@link Column}. Only Linnet implements
 * this.
 */
public interface MetaColumn {
  /** Returns the class that declares the member. */
  Class<?> owner();

  /**
   * Returns the member's name; for a part of an embedded record its path, such as {@code
   * address.city}.
   */
  String member();

  /** Returns the member's declared type. */
  Class<?> type();

  /** Returns the column's name as the mapping writes it. */
  String name();

  /** See {@link Column#primaryKey}. */
  boolean primaryKey();

  /** Returns whether Linnet never writes it: it is generated, computed or read-only. */
  boolean generated();

  /** See {@link Column#readOnly}. */
  boolean readOnly();

  /** See {@link Column#version}. */
  boolean version();

  /** See {@link Column#discriminator}. */
  boolean discriminator();

  /** Returns whether the mapping lets it hold null. */
  boolean nullable();

  /** See {@link Column#json}. */
  default boolean json() {
    return false;
  }

  /** See {@link Column#unique}. */
  boolean unique();

  /** See {@link Column#dbType}. */
  String dbType();

  /** See {@link Column#expression}. */
  String expression();

  /** See {@link Column#updateCheck}. */
  UpdateCheck updateCheck();

  /** See {@link Column#autoSync}. */
  AutoSync autoSync();
}
